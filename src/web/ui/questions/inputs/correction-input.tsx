import { type ReactElement, useRef } from 'react';
import { lazyComponent } from '../../loading/lazy-component.tsx';
import { Column } from '../../viewer/layout/styles.ts';
import { CORRECTION_KEYS, type InputProps } from '../control.ts';
import { OptionButton, OptionGroup } from './option-inputs.tsx';
import { TextArea } from './typed-inputs.tsx';

const Difference = lazyComponent('The difference', async () => (await import('../difference.tsx')).Difference);

/** Shows the original while it is not answered. An emptied text is an answer: that nothing should have been said. */
export function CorrectionInput({ original, label, value, onChange }: InputProps & { original: string }): ReactElement {
  const field = useRef<HTMLTextAreaElement>(null);
  const text = typeof value === 'string' ? value : original;
  const edited = text !== original;
  const accepted = value === original;
  return (
    <Column style={{ gap: 6 }}>
      <OptionGroup role="radiogroup" aria-label={label} data-layout="row">
        {edited ? (
          <OptionButton
            role="radio"
            label="Undo edits"
            hint="Backspace"
            checked={false}
            onClick={() => onChange(undefined)}
          />
        ) : (
          <OptionButton
            role="radio"
            label="Accept as it is"
            hint={CORRECTION_KEYS.accept[0]}
            checked={accepted}
            onClick={() => onChange(accepted ? undefined : original, !accepted)}
          />
        )}
        <OptionButton
          role="radio"
          label={edited ? 'Edited' : 'Edit'}
          hint={CORRECTION_KEYS.edit[0]}
          checked={edited}
          onClick={() => field.current?.focus()}
        />
      </OptionGroup>
      <TextArea
        ref={field}
        dir="auto"
        aria-label={label}
        style={{ maxHeight: '34vh' }}
        value={text}
        onChange={({ target }) => onChange(target.value)}
        // One arrow too many would leave the text, and the next letters would be taken for the page's keys.
        onKeyDown={(event) => event.key.startsWith('Arrow') && event.stopPropagation()}
      />
      {edited && <Difference before={original} after={text} />}
    </Column>
  );
}
