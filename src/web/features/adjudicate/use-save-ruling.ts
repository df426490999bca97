import { type ItemRuling, rulingValuesByScorer } from '../../../domain/results/rulings.ts';
import { findRuling } from '../../../domain/results/sheet.ts';
import { type RulingChanges, rulingEntry, withUnsavedRulings } from '../../saving/ruling-entries.ts';
import { useOutbox } from '../../saving/use-outbox.ts';
import { useUser } from '../../ui/session.ts';
import { useToast } from '../../ui/toasts.tsx';
import type { DisputeEntry } from './dispute-list.ts';
import { findRulingChanges, type RulingQuestion, type ItemUnderReview } from './ruling-form.ts';

interface SaveRuling {
  /** Resolves to whether the outbox has stored the ruling. */
  save: (changes: RulingChanges) => Promise<boolean>;
  /** Withdraws every ruling that the form shows. */
  withdraw: () => void;
}

/** A ruling goes into the outbox, and the page goes on as if it were saved. */
export function useSaveRuling(
  { item, rulings }: ItemUnderReview,
  rulingQuestions: RulingQuestion[],
  queueName: string,
  onChange: (change: Partial<DisputeEntry>) => void,
): SaveRuling {
  const outbox = useOutbox();
  const user = useUser();
  const toast = useToast();
  const send = (changes: RulingChanges, shown: ItemRuling[]): { after: ItemRuling[]; isStored: Promise<boolean> } => {
    const title = `The ruling on item ${item.position_in_queue ?? ''} of “${queueName}”`;
    const entry = rulingEntry(item, changes, shown, title, outbox.state.entries);
    const isStored = outbox.add(entry);
    const after = withUnsavedRulings(shown, [entry], user);
    onChange({
      rulings: after,
      ruled: rulingQuestions.every(({ ref, required }) => !required || findRuling({ rulings: after }, ref)),
    });
    return { after, isStored };
  };
  const withdraw = (): void => {
    const { after: left } = send(findRulingChanges(rulingQuestions, rulings, {}), rulings);
    const undo = (): void => void send(findRulingChanges(rulingQuestions, [], rulingValuesByScorer(rulings)), left);
    toast({ message: 'Withdrawn', action: { label: 'Undo', run: undo } });
  };
  return { save: (changes) => send(changes, rulings).isStored, withdraw };
}
