import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { limits } from '../../../../domain/limits.ts';
import type { Item } from '../../../../domain/queues/item.ts';
import { flagEntry } from '../../../saving/new-entries.ts';
import { useOutbox } from '../../../saving/use-outbox.ts';
import { KeyHint } from '../../../ui/keys/key-hint.tsx';
import { keyName } from '../../../ui/keys/key-press.ts';
import { useActions } from '../../../ui/keys/use-actions.tsx';
import { TextArea } from '../../../ui/questions/inputs/typed-inputs.tsx';
import { QuestionFrame } from '../../../ui/questions/question-frame.tsx';
import { useToast } from '../../../ui/toasts.tsx';
import { actions } from '../actions.ts';
import { itemName } from '../item-name.ts';

interface FlagFieldProps {
  item: Item;
  queueName: string;
}

/** Asks for a reason once the flag key is pressed. Key it by the item. */
export function FlagField({ item, queueName }: FlagFieldProps): ReactNode {
  const outbox = useOutbox();
  const toast = useToast();
  const [reason, setReason] = useState<string>();
  const focusBefore = useRef<Element>(null);
  const open = (): void => {
    focusBefore.current = document.activeElement;
    setReason(reason ?? '');
  };
  const close = (): void => {
    setReason(undefined);
    if (focusBefore.current instanceof HTMLElement) focusBefore.current.focus();
  };
  const send = (): void => {
    if (!reason?.trim()) return;
    void outbox.add(flagEntry(item, reason, `The flag on ${itemName(item).toLowerCase()} of “${queueName}”`));
    toast({ message: 'Flagged. You can still answer or skip the item.' });
    close();
  };
  useActions(actions, { flag: open });
  // A reason that was typed but not sent goes with the item, when that is finished with the mouse.
  const sendOnLeaving = useEffectEvent(send);
  useEffect(() => () => sendOnLeaving(), []);
  if (reason === undefined) return null;

  const onKeyDown = (event: KeyboardEvent): void => {
    const key = keyName(event.nativeEvent);
    if (key !== 'Enter' && key !== 'Mod+Enter' && key !== 'Escape') return;
    event.preventDefault();
    if (key === 'Escape') close();
    else send();
  };
  return (
    <QuestionFrame
      typed
      name="Flag for a manager"
      required
      cursor={undefined}
      hint={<KeyHint name="Enter" />}
      onFocus={() => undefined}
    >
      <TextArea
        autoFocus
        dir="auto"
        aria-label="Reason for the flag"
        placeholder="What is wrong with this item?"
        maxLength={limits.reasonLength}
        value={reason}
        onChange={({ target }) => setReason(target.value)}
        onKeyDown={onKeyDown}
      />
    </QuestionFrame>
  );
}
