import type { ReactElement } from 'react';
import type { QueueScorer } from '../../../../domain/queues/queue.ts';
import { KeyButton } from '../../../ui/keys/key-button.tsx';
import { useActions } from '../../../ui/keys/use-actions.tsx';
import { lazyComponent } from '../../../ui/loading/lazy-component.tsx';
import { FormBody, FormColumn } from '../../../ui/workbench/frame.tsx';
import { actions } from '../actions.ts';
import type { OpenItem } from '../flow/flow.ts';

const PracticeResult = lazyComponent('The ruling', async () => (await import('./practice-result.tsx')).PracticeResult);

interface PracticeColumnProps {
  openItem: OpenItem;
  scorers: QueueScorer[];
  onNext: () => void;
}

/** Stands in for the form after a practice item. Its key works at once, whether or not the ruling has arrived. */
export function PracticeColumn({ openItem, scorers, onNext }: PracticeColumnProps): ReactElement {
  useActions(actions, { complete: onNext, forward: onNext });
  const next = (
    <KeyButton does={actions.complete} variant="contained" style={{ flex: 1 }}>
      Next item
    </KeyButton>
  );
  return (
    <FormColumn width={392} buttons={next}>
      <FormBody>
        <PracticeResult item={openItem.item} scorers={scorers} answers={openItem.work?.answers ?? {}} />
      </FormBody>
    </FormColumn>
  );
}
