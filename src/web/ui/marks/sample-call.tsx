import type { ReactElement } from 'react';
import type { Call } from '../../../domain/calls/call.ts';
import { registerShownCall } from '../viewer/logged-places.ts';
import { Conversation } from '../viewer/messages/message-view.tsx';

const output = 'Each item’s own text is marked where it stands. Try it here: select some words, and pick a label.';
// Marking reads nothing of a call but the marked field.
const call = { output } as Call;
const messages = [
  { role: '', path: 'output', parts: [{ kind: 'text' as const, text: output, origin: { path: 'output', offset: 0 } }] },
];

/** A text to mark in the builder's preview, where there is no call. */
export function SampleCall(): ReactElement {
  return (
    <section style={{ marginBottom: 8 }}>
      <div data-call ref={(element) => registerShownCall(element, call, ['output'])}>
        <Conversation messages={messages} />
      </div>
    </section>
  );
}
