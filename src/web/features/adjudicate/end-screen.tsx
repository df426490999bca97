import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import type { Queue } from '../../../domain/queues/queue.ts';
import { KeyButton } from '../../ui/keys/key-button.tsx';
import { EmptyState } from '../../ui/loading/page-states.tsx';
import { pluralize } from '../../ui/format.ts';
import { actions } from './actions.ts';

interface EndScreenProps {
  queue: Queue;
  total: number;
  open: number;
  exitLink: { to: string; label: string };
  moves: Record<'back' | 'reopen', () => void>;
}

function getEndText({ queue, total, open }: EndScreenProps): [title: string, text: string] {
  if (open > 0) {
    const text = 'Without a ruling, the majority or the median decides, and a tie stays unresolved.';
    return [`${pluralize(open, 'item is', 'items are')} still open`, text];
  }
  if (total > 0) return ['Every difference has a ruling', 'The final values in exports and datasets now follow them.'];
  return [
    'Nothing to rule on',
    queue.annotators_per_item === 1
      ? 'Each item of this queue is answered by one person, so no answers can differ.'
      : 'No answers differ so far. Free text is compared only if you choose its question above.',
  ];
}

export function EndScreen(props: EndScreenProps): ReactElement {
  const { total, open, exitLink, moves } = props;
  const navigate = useNavigate();
  const [title, text] = getEndText(props);
  const buttons = (
    <>
      {open > 0 && (
        <KeyButton does={actions.reopen} variant="contained" onClick={moves.reopen}>
          Return to {open === 1 ? 'it' : 'them'}
        </KeyButton>
      )}
      <KeyButton
        does={actions.leave}
        variant={open > 0 ? 'outlined' : 'contained'}
        onClick={() => void navigate(exitLink.to)}
      >
        {exitLink.label}
      </KeyButton>
      {total > open && (
        <KeyButton does={actions.back} onClick={moves.back}>
          Review
        </KeyButton>
      )}
    </>
  );
  return (
    <EmptyState title={title} actions={buttons}>
      <span role="status">{text}</span>
    </EmptyState>
  );
}
