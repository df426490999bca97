import { messageOf } from '../../../domain/refusal.ts';
import { valuesOf } from '../../../domain/results/rulings.ts';
import { rulingOn } from '../../../domain/results/sheet.ts';
import { useRuleOnItem } from '../../api/generated/rulings.ts';
import { useToast } from '../../ui/toasts.tsx';
import type { Entry } from './pass.ts';
import { changesTo, type Issue, type RulingChanges, type Subject } from './ruling-form.ts';

interface Saving {
  pending: boolean;
  error: Error | null;
  save: (changes: RulingChanges, then: () => void) => void;
  /** Every ruling that the form shows. */
  withdraw: () => void;
}

export function useSaving(
  { item, rulings }: Subject,
  issues: Issue[],
  onChange: (change: Partial<Entry>) => void,
): Saving {
  const toast = useToast();
  const { mutateAsync, isPending, error } = useRuleOnItem();
  const send = async (changes: RulingChanges): Promise<void> => {
    const saved = await mutateAsync({
      project_id: item.project_id,
      queue_id: item.queue_id,
      item_id: item.id,
      ...changes,
    });
    const ruled = issues.every(({ ref, required }) => !required || rulingOn(saved, ref));
    onChange({ rulings: saved.rulings, ruled });
  };
  const save: Saving['save'] = (changes, then) => {
    // `error` shows the failure.
    if (!isPending) send(changes).then(then, () => undefined);
  };
  const undo = (): void =>
    void send(changesTo(issues, [], valuesOf(rulings))).catch((failure: unknown) =>
      toast({ message: messageOf(failure) }),
    );
  const withdraw = (): void =>
    save(changesTo(issues, rulings, {}), () => toast({ message: 'Withdrawn', action: { label: 'Undo', run: undo } }));
  return { pending: isPending, error, save, withdraw };
}
