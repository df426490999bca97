import { Box, Button, Stack, Typography } from '@mui/material';
import { type ReactElement, type ReactNode, useRef, useState } from 'react';
import { Link } from 'react-router';
import { formatAnswer } from '../../../domain/questions/question.ts';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import type { SheetScorer } from '../../../domain/results/sheet.ts';
import { useItem } from '../../api/generated/items.ts';
import { color } from '../../ui/colors.ts';
import { formatCount } from '../../ui/format.ts';
import { KeyHint } from '../../ui/keys/key-hint.tsx';
import { usePageKey } from '../../ui/keys/use-page-key.ts';
import { Loaded } from '../../ui/loading/page-states.tsx';
import { itemPath } from '../../ui/navigation/project-paths.ts';
import { Section } from '../../ui/section.tsx';
import { CallView } from '../../ui/viewer/call-view.tsx';
import type { Version } from './judge-report.ts';

interface DisagreementsProps {
  queue: Queue;
  scorer: SheetScorer;
  version: Version;
}

export function Disagreements({ queue, scorer, version: { disagreements } }: DisagreementsProps): ReactNode {
  const [wanted, setWanted] = useState(0);
  const at = Math.min(wanted, disagreements.length - 1);
  const top = useRef<HTMLDivElement>(null);
  const step = (by: number): void => {
    setWanted((at + by + disagreements.length) % disagreements.length);
    top.current?.scrollIntoView({ block: 'nearest' });
  };
  usePageKey('J', () => step(1));
  usePageKey('K', () => step(-1));
  const shown = disagreements[at];
  const query = useItem({ ...toQueueKey(queue), item_id: shown?.item_id ?? '' });
  useItem({ ...toQueueKey(queue), item_id: disagreements[(at + 1) % disagreements.length]?.item_id ?? '' });
  if (!shown) return null;
  const notes = query.data?.work.flatMap(({ counted, note }) => (counted && note ? note : [])) ?? [];
  return (
    <Section
      title="Disagreements"
      lead="Where the judge is wrong, edit the prompt. Where people are wrong, rule on the item."
    >
      <Box
        ref={top}
        sx={{ display: 'grid', gridTemplateColumns: { xs: 'minmax(0, 1fr)', md: 'minmax(0, 1fr) 340px' } }}
      >
        <Box
          key={shown.item_id}
          role="region"
          aria-label="Call"
          tabIndex={0}
          sx={{ p: 2, height: 380, overflowY: 'auto', bgcolor: color.page }}
        >
          <Loaded query={query}>
            {({ item, call, earlier_turns }) => (
              <CallView call={call} earlierTurns={earlier_turns} fields={item.display_fields} />
            )}
          </Loaded>
        </Box>
        <Stack sx={{ p: 2, gap: 1.5, maxHeight: { md: 380 }, overflowWrap: 'anywhere' }}>
          <Stack direction="row" sx={{ gap: 1, alignItems: 'center' }}>
            <Typography variant="h3" sx={{ mr: 'auto' }}>
              {at + 1} of {formatCount(disagreements.length)}
            </Typography>
            <Button size="small" aria-keyshortcuts="K" onClick={() => step(-1)}>
              Previous <KeyHint name="K" />
            </Button>
            <Button size="small" aria-keyshortcuts="J" onClick={() => step(1)}>
              Next <KeyHint name="J" />
            </Button>
          </Stack>
          <Stack aria-live="polite" tabIndex={0} sx={{ gap: 1.5, flex: 1, overflowY: 'auto' }}>
            <Verdict who="People" answer={formatAnswer(scorer.question, shown.final)} reason={notes.join('\n')} />
            <Verdict who="The judge" answer={formatAnswer(scorer.question, shown.value)} reason={shown.reason} />
          </Stack>
          <Button
            size="small"
            component={Link}
            to={itemPath(queue.project_id, queue.id, shown.item_id, 'adjudicate')}
            sx={{ alignSelf: 'start' }}
          >
            Rule on this item
          </Button>
        </Stack>
      </Box>
    </Section>
  );
}

function Verdict({ who, answer, reason }: Record<'who' | 'answer' | 'reason', string>): ReactElement {
  return (
    <div>
      <Typography>
        {who}: <b>{answer}</b>
      </Typography>
      <Typography variant="body2" color="textSecondary" dir="auto" sx={{ whiteSpace: 'pre-wrap' }}>
        {reason}
      </Typography>
    </div>
  );
}
