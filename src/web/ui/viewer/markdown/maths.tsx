import { type ReactElement, use, useLayoutEffect, useRef } from 'react';
import { ShownCallContext } from '../shown-call.ts';
import { lazyLibrary, useLibrary } from './lazy-library.ts';
import type { MathsToken } from './maths-syntax.ts';

const typesetter = lazyLibrary(async () => {
  const loaded = await import('./typeset.ts');
  await loaded.loadFonts();
  return loaded;
});

export function Maths({ token: { tex, display, raw } }: { token: MathsToken }): ReactElement {
  const element = useRef<HTMLSpanElement>(null);
  const loaded = useLibrary(typesetter);
  useLayoutEffect(() => {
    if (element.current) loaded?.typeset(element.current, tex, display, raw);
  }, [loaded, tex, display, raw]);
  // The first call with a formula waits briefly for the typesetter, so that the text does not shift while it is being
  // read.
  if (!loaded && use(ShownCallContext)) use(typesetter.waitBriefly());
  if (!loaded) return <span key="source">{raw}</span>;
  // A wide formula scrolls, and must be focusable to be scrolled by keyboard.
  return (
    <span
      ref={element}
      data-source={raw}
      data-formula
      dir="ltr"
      className={display ? 'formula' : undefined}
      tabIndex={display ? 0 : undefined}
    />
  );
}
