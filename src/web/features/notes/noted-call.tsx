import { Box, Link, Stack, Typography } from '@mui/material';
import { type ReactElement, useDeferredValue, useRef, useState } from 'react';
import { Link as RouterLink } from 'react-router';
import type { Note } from '../../../domain/notes/taxonomy.ts';
import { formatAnswer, getKind } from '../../../domain/questions/question.ts';
import type { Work } from '../../../domain/queues/item.ts';
import { type Queue, type QueueScorer, scorerName, toQueueKey } from '../../../domain/queues/queue.ts';
import { sheetScorers } from '../../../domain/results/sheet.ts';
import { useItem } from '../../api/generated/items.ts';
import { color, hairline } from '../../ui/colors.ts';
import { KeyButton } from '../../ui/keys/key-button.tsx';
import { useActions } from '../../ui/keys/use-actions.tsx';
import { Loaded } from '../../ui/loading/page-states.tsx';
import { itemPath } from '../../ui/navigation/project-paths.ts';
import { CallView } from '../../ui/viewer/call-view.tsx';
import { CallPanel, useReadingActions } from '../../ui/workbench/reading.ts';
import { RunTools } from '../../ui/workbench/run-tools/run-tools.tsx';
import { actions } from './actions.ts';

const KEEP_CALLS = { staleTime: 30_000, gcTime: 30_000 };

interface NotedCallProps {
  queue: Queue;
  scorers: QueueScorer[];
  note: Note;
  /** Its call is loaded ahead. */
  next: Note | undefined;
}

/** Shows the whole of the current note, above its call. */
export function NotedCall({ queue, scorers, note, next }: NotedCallProps): ReactElement {
  const sheet = useRef<HTMLElement>(null);
  const text = useRef<HTMLElement>(null);
  const [raw, setRaw] = useState(false);
  // A long call is drawn after the list has moved, so that it holds up no key.
  const itemId = useDeferredValue(note.item_id);
  const query = useItem({ ...toQueueKey(queue), item_id: itemId }, KEEP_CALLS);
  useItem({ ...toQueueKey(queue), item_id: useDeferredValue(next?.item_id ?? note.item_id) }, KEEP_CALLS);
  useReadingActions(sheet, text);
  useActions(actions, { raw: () => setRaw(!raw) });
  const answers = query.data?.item.id === note.item_id ? describeAnswers(scorers, query.data.work) : [];
  const rawButton = (
    <KeyButton quiet does={actions.raw} aria-pressed={raw}>
      {raw ? 'Formatted' : 'Raw'}
    </KeyButton>
  );
  return (
    <Stack sx={{ minWidth: 0, minHeight: 0, bgcolor: color.page }}>
      <Box
        ref={text}
        component="section"
        tabIndex={0}
        aria-label="Current note"
        sx={{
          px: 2,
          py: 1.25,
          maxHeight: 180,
          overflowY: 'auto',
          outlineOffset: -2,
          borderBottom: hairline,
          bgcolor: color.surface,
        }}
      >
        <Typography dir="auto" sx={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
          {note.text}
        </Typography>
        <Typography variant="caption" color="textSecondary">
          <Link component={RouterLink} to={itemPath(queue.project_id, queue.id, note.item_id)} underline="always">
            Item {note.position}
          </Link>
          {[`${note.question ?? 'Note'} (${note.author})`, ...answers].map((fact) => ` · ${fact}`)}
        </Typography>
      </Box>
      <Box sx={{ flex: 1, position: 'relative' }}>
        <RunTools pane={sheet} shownKey={query.data?.item.id ?? ''}>
          <CallPanel key={query.data?.item.id} ref={sheet} tabIndex={0} aria-label="Call">
            <Loaded query={query}>
              {({ item, call, earlier_turns: turns }) => (
                <CallView call={call} earlierTurns={turns} fields={item.display_fields} raw={raw} actions={rawButton} />
              )}
            </Loaded>
          </CallPanel>
        </RunTools>
      </Box>
    </Stack>
  );
}

/** Words the item's short answers, such as its verdict. */
function describeAnswers(scorers: QueueScorer[], work: Work[]): string[] {
  return sheetScorers(scorers).flatMap((scorer) => {
    const { isFreeForm, notes } = getKind(scorer.question);
    const values = isFreeForm || notes ? [] : work.map(({ answers }) => answers[scorer.ref]);
    const words = new Set(values.flatMap((value) => (value === undefined ? [] : formatAnswer(scorer.question, value))));
    return words.size > 0 ? `${scorerName(scorer)}: ${[...words].join(' / ')}` : [];
  });
}
