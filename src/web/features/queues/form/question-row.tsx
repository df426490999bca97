import { Box, Button, Checkbox, FormControlLabel, IconButton, Stack, Typography } from '@mui/material';
import { ArrowDown, ArrowUp, type LucideIcon, Pencil, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { describeQuestion } from '../../../../domain/questions/describe-question.ts';
import { type QueueScorer, scorerName } from '../../../../domain/queues/queue.ts';
import { Badge } from '../../../ui/badges/badge.tsx';
import { hairline } from '../../../ui/colors.ts';
import { ConditionField } from './condition-field.tsx';
import { removeScorer } from './queue-draft.ts';

interface QuestionRowProps {
  scorers: QueueScorer[];
  scorer: QueueScorer;
  at: number;
  latest: QueueScorer | undefined;
  onChange: (scorers: QueueScorer[]) => void;
  onUse: (version: QueueScorer) => void;
  onEdit: () => void;
}

export function QuestionRow({ scorers, scorer, at, latest, onChange, onUse, onEdit }: QuestionRowProps): ReactElement {
  const name = scorerName(scorer);
  const others = scorers.toSpliced(at, 1);
  const newer = latest?.ref === scorer.ref ? undefined : latest;
  const action = (label: string, Icon: LucideIcon, run: () => void, possible = true): ReactElement => (
    // The button is not `disabled`, because it would lose the focus when a question reaches either end.
    <IconButton
      aria-label={label}
      title={label}
      aria-disabled={!possible}
      onClick={possible ? run : undefined}
      sx={{ opacity: possible ? 1 : 0.35 }}
    >
      <Icon size={16} />
    </IconButton>
  );
  return (
    <Stack
      component="li"
      aria-label={name}
      direction="row"
      sx={{
        alignItems: 'center',
        flexWrap: 'wrap',
        columnGap: 1,
        py: 1,
        borderBottom: hairline,
        '&:first-of-type': { borderTop: hairline },
      }}
    >
      <Box sx={{ flex: '1 1 240px', overflowWrap: 'anywhere' }}>
        <Typography sx={{ fontWeight: 600 }}>
          <bdi>{name}</bdi> {newer && <Badge tone="warning">Newer version exists</Badge>}
        </Typography>
        <Typography variant="body2" color={scorer.spec ? 'textSecondary' : 'warning'}>
          {scorer.spec
            ? describeQuestion(scorer.spec.field_schema)
            : 'No valid scorer is stored under this name and version, so it is not asked.'}
        </Typography>
      </Box>
      {newer && (
        <Button size="small" onClick={() => onUse(newer)}>
          Use newest
        </Button>
      )}
      <FormControlLabel
        label="Optional"
        disabled={!scorer.spec}
        sx={{ mx: 0, mr: 1 }}
        control={
          <Checkbox
            checked={!scorer.required}
            onChange={(_, optional) => onChange(scorers.with(at, { ...scorer, required: !optional }))}
          />
        }
      />
      <Stack direction="row">
        {action(`Move ${name} up`, ArrowUp, () => onChange(others.toSpliced(at - 1, 0, scorer)), at > 0)}
        {action(
          `Move ${name} down`,
          ArrowDown,
          () => onChange(others.toSpliced(at + 1, 0, scorer)),
          at < others.length,
        )}
        {action(`Edit ${name}`, Pencil, onEdit, scorer.spec !== null)}
        {action(`Remove ${name}`, X, () => onChange(removeScorer(scorers, scorer)))}
      </Stack>
      <ConditionField
        scorers={scorers}
        scorer={scorer}
        onChange={(condition) => onChange(scorers.with(at, { ...scorer, condition }))}
      />
    </Stack>
  );
}
