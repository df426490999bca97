import { Box, IconButton, Link, Stack, Typography } from '@mui/material';
import { Trash2 } from 'lucide-react';
import { type ReactElement, useRef } from 'react';
import { Link as RouterLink } from 'react-router';
import { isOwnFeedback } from '../../../domain/feedback/outside-queues.ts';
import { parseRef } from '../../../domain/refs.ts';
import { getErrorMessage } from '../../../domain/refusal.ts';
import { useCreateFeedback } from '../../api/generated/feedback.ts';
import { useQueues } from '../../api/generated/queues.ts';
import { Age } from '../../ui/age.tsx';
import { Badge } from '../../ui/badges/badge.tsx';
import { hairline, paneFocus } from '../../ui/colors.ts';
import { type AuthoredFeedback, groupFeedback } from '../../ui/feedback-groups.ts';
import { projectPath, useProjectId } from '../../ui/navigation/project-paths.ts';
import { refLink } from '../../ui/navigation/ref-link.tsx';
import type { ScorerVersion } from '../../ui/scorers/use-scorers.ts';
import { useToast } from '../../ui/toasts.tsx';
import { JsonTree } from '../../ui/viewer/values/json-tree.tsx';
import { PlainText } from '../../ui/viewer/values/plain-text.tsx';
import { useDeleteFeedback } from './use-delete-feedback.ts';

interface FeedbackListProps {
  rows: AuthoredFeedback[];
  /** Those of the rows that the server has yet to confirm. */
  unsaved: AuthoredFeedback[];
  versions: ScorerVersion[];
  userId: string;
}

export function FeedbackList({ rows, unsaved, versions, userId }: FeedbackListProps): ReactElement {
  const toast = useToast();
  const list = useRef<HTMLDivElement>(null);
  const deleteFeedback = useDeleteFeedback();
  const create = useCreateFeedback();
  const remove = (row: AuthoredFeedback): void => {
    const report = (error: unknown): void => toast({ message: getErrorMessage(error) });
    const undo = { label: 'Undo', run: () => void create.mutateAsync(row).catch(report) };
    // The button is about to go, and Tab should go on from here.
    list.current?.focus({ preventScroll: true });
    deleteFeedback([row]).then(() => toast({ message: 'Deleted', action: undo }), report);
  };
  return (
    <Box ref={list} tabIndex={-1} sx={{ overflowWrap: 'anywhere', ...paneFocus }}>
      {rows.length === 0 && (
        <Typography variant="body2" color="textSecondary" sx={{ p: 2.5 }}>
          No answers, scores or notes yet.
        </Typography>
      )}
      {groupFeedback(rows, versions).map(({ type, title, byJudge, entries }) => (
        <Box key={type} sx={{ p: '12px 20px', borderBottom: hairline }}>
          <Typography variant="h3">
            <bdi>{title}</bdi> {byJudge && <Badge>judge</Badge>}
          </Typography>
          <Stack component="ul" aria-label={title} sx={{ gap: 1, m: 0, mt: 0.75, p: 0 }}>
            {entries.map(({ row, value }) => (
              <Stack key={row.id} component="li" direction="row" sx={{ alignItems: 'start', gap: 1 }}>
                <Box sx={{ flex: 1, minWidth: 0 }}>
                  {typeof value === 'string' ? (
                    <PlainText text={value} />
                  ) : (
                    <JsonTree value={value} showLeaf={refLink} />
                  )}
                  {unsaved.includes(row) ? (
                    <Badge tone="warning">Not saved yet</Badge>
                  ) : (
                    <Origin row={row} byJudge={byJudge} />
                  )}
                </Box>
                {isOwnFeedback(row, userId) && !unsaved.includes(row) && (
                  <IconButton aria-label="Delete" title="Delete" onClick={() => remove(row)}>
                    <Trash2 size={14} />
                  </IconButton>
                )}
              </Stack>
            ))}
          </Stack>
        </Box>
      ))}
    </Box>
  );
}

/** Who gave a row, when, and in which queue or by which call. */
function Origin({ row, byJudge }: { row: AuthoredFeedback; byJudge: boolean }): ReactElement {
  const project_id = useProjectId();
  const queues = useQueues({ project_id }, { enabled: row.queue_id !== null }).data;
  const queue = queues?.find(({ id }) => id === row.queue_id);
  const scoring = parseRef(row.call_ref ?? '');
  const [to, label] = queue
    ? [projectPath(project_id, 'queues', queue.id), queue.name]
    : scoring?.kind === 'call'
      ? [projectPath(scoring.projectId, 'calls', scoring.id), 'how it scored']
      : [];
  return (
    <Typography variant="caption" component="p" color="textSecondary">
      {!byJudge && (
        <>
          <bdi>{row.author}</bdi> ·{' '}
        </>
      )}
      <Age of={row.created_at} />
      {to && (
        <>
          {' · '}
          <Link component={RouterLink} to={to}>
            <bdi>{label}</bdi>
          </Link>
        </>
      )}
      {row.queue_id && queues && !queue && ' · in a deleted queue'}
    </Typography>
  );
}
