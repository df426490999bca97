import styled from '@emotion/styled';
import { type ReactElement, useDeferredValue, useMemo } from 'react';
import { color, hairline } from '../../colors.ts';
import { codeFont } from '../layout/styles.ts';
import { lazyLibrary, useLibrary } from './lazy-library.ts';

const highlighter = lazyLibrary(() => import('./highlight.tsx'));

const classes = (names: string): string => `& :is(${names.replace(/\S+/g, '.hljs-$&').replaceAll(' ', ', ')})`;

// Highlighting changes only colours, so that nothing moves when it loads.
const Block = styled('pre')({
  ...codeFont,
  padding: '9px 12px',
  border: hairline,
  borderRadius: 8,
  backgroundColor: color.page,
  whiteSpace: 'pre-wrap',
  tabSize: 4,
  '& .info': { display: 'block', color: color.muted, fontSize: 11 },
  '--keyword': '#7b3fb0',
  '--name': '#1d5ba6',
  '@media (prefers-color-scheme: dark)': { '--keyword': '#cba6f2', '--name': '#8fbcf2' },
  [classes('comment quote meta')]: { color: color.muted },
  [classes('keyword selector-tag name doctag')]: { color: 'var(--keyword)' },
  [classes('title section attr attribute built_in type selector-class selector-id')]: { color: 'var(--name)' },
  [classes('string regexp addition')]: { color: color.accent },
  [classes('number literal symbol variable')]: { color: color.warning },
  [classes('deletion')]: { color: color.danger },
});

/** `info` is the rest of the opening line, whose first word names the language. */
export function CodeBlock({ code, info }: { code: string; info?: string }): ReactElement {
  const language = info?.split(/\s/)[0]?.toLowerCase();
  return (
    <Block dir="ltr">
      {info && <span className="info">{info}</span>}
      <code>{language ? <Highlighted code={code} language={language} /> : code}</code>
    </Block>
  );
}

function Highlighted({ code, language }: { code: string; language: string }): ReactElement {
  // The text is painted first, and coloured when no key is waiting.
  const loaded = useDeferredValue(useLibrary(highlighter), null);
  return <>{useMemo(() => loaded?.highlight(code, language) ?? code, [loaded, code, language])}</>;
}
