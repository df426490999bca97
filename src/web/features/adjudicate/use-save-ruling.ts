import { type ItemRuling, valuesOf } from '../../../domain/results/rulings.ts';
import { rulingOn } from '../../../domain/results/sheet.ts';
import { type RulingChanges, rulingEntry, withUnsavedRulings } from '../../saving/ruling-entries.ts';
import { useOutbox } from '../../saving/use-outbox.ts';
import { useUser } from '../../ui/session.ts';
import { useToast } from '../../ui/toasts.tsx';
import type { Entry } from './pass.ts';
import { changesTo, type Issue, type Subject } from './ruling-form.ts';

interface SaveRuling {
  save: (changes: RulingChanges) => void;
  /** Withdraws every ruling that the form shows. */
  withdraw: () => void;
}

/** A ruling goes into the outbox, and the page goes on as if it were saved. */
export function useSaveRuling(
  { item, rulings }: Subject,
  issues: Issue[],
  queueName: string,
  onChange: (change: Partial<Entry>) => void,
): SaveRuling {
  const outbox = useOutbox();
  const user = useUser();
  const toast = useToast();
  const send = (changes: RulingChanges, shown: ItemRuling[]): ItemRuling[] => {
    const title = `The ruling on item ${item.position_in_queue ?? ''} of “${queueName}”`;
    const entry = rulingEntry(item, changes, shown, title, outbox.state.entries);
    void outbox.add(entry);
    const after = withUnsavedRulings(shown, [entry], user);
    onChange({
      rulings: after,
      ruled: issues.every(({ ref, required }) => !required || rulingOn({ rulings: after }, ref)),
    });
    return after;
  };
  const withdraw = (): void => {
    const left = send(changesTo(issues, rulings, {}), rulings);
    const undo = (): void => void send(changesTo(issues, [], valuesOf(rulings)), left);
    toast({ message: 'Withdrawn', action: { label: 'Undo', run: undo } });
  };
  return { save: (changes) => void send(changes, rulings), withdraw };
}
