import { type ReactElement, use } from 'react';
import { refLabel } from '../../../../domain/refs.ts';
import { color } from '../../colors.ts';
import { ShownCallContext } from '../shown-call.ts';
import { PlaceholderText, codeFont } from '../layout/styles.ts';

/** Shows a ref's name, and why its value is not shown. */
export function RefNote({ to }: { to: string }): ReactElement {
  const note = use(ShownCallContext)?.refNote(to);
  return (
    <span style={{ overflowWrap: 'anywhere' }}>
      <bdi title={to} style={codeFont}>
        {refLabel(to)}
      </bdi>{' '}
      {note && (
        <PlaceholderText style={note.failed ? { color: color.warning } : undefined}>{note.text}</PlaceholderText>
      )}
    </span>
  );
}
