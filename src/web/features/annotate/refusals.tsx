import { Alert, Button, Stack } from '@mui/material';
import { type ReactElement, type Ref, useImperativeHandle } from 'react';
import { useNavigate } from 'react-router';
import { itemPage } from '../../ui/project.ts';
import { ActionButton } from './action-button.tsx';
import type { Handlers } from './actions.ts';
import { useOutboxState } from './outbox/use-outbox.ts';
import type { Entry, Outbox } from './outbox/outbox.ts';

/** The submissions that the server would not take, from any queue. */
export function Refusals({ ref, outbox }: { ref: Ref<Handlers>; outbox: Outbox }): ReactElement | null {
  const navigate = useNavigate();
  const refused = useOutboxState(outbox).entries.filter(({ refusal }) => refusal);
  const mend = ({ submission: { project_id, queue_id, item_id } }: Entry): void =>
    void navigate(itemPage(project_id, queue_id, item_id, 'annotate'));
  const discard = (entry: Entry): void => {
    if (confirm('Discard these answers? They are stored nowhere else.')) void outbox.discard(entry);
  };
  const [first] = refused;
  useImperativeHandle(ref, () => ({ mend: first && (() => mend(first)) }));
  if (!first) return null;
  return (
    <Stack sx={{ flex: 'none', maxHeight: '25vh', overflowY: 'auto' }}>
      {refused.map((entry) => (
        <Alert
          key={entry.submission.submission_id}
          square
          severity="error"
          action={
            <Stack direction="row" sx={{ gap: 1 }}>
              <ActionButton does="mend" size="small" onClick={() => mend(entry)}>
                Mend
              </ActionButton>
              <Button size="small" onClick={() => void outbox.resend(entry)}>
                Send again
              </Button>
              <Button size="small" onClick={() => discard(entry)}>
                Discard
              </Button>
            </Stack>
          }
        >
          <strong>An item was not saved.</strong> {entry.refusal}
        </Alert>
      ))}
    </Stack>
  );
}
