import { Box, Button, Stack, Typography } from '@mui/material';
import { ChevronDown, ChevronUp } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { describeQuestion } from '../../../domain/questions/describe-question.ts';
import { type QueueScorer, scorerName } from '../../../domain/queues/queue.ts';
import { Age } from '../../ui/age.tsx';
import { Badge } from '../../ui/badges/badge.tsx';
import { hairline } from '../../ui/colors.ts';
import { asQueueScorer, type ScorerVersion } from '../../ui/scorers/use-scorers.ts';
import { pluralize } from '../../ui/format.ts';

interface ScorerRowProps {
  scorer: QueueScorer;
  versions: ScorerVersion[];
  onEdit: (version: ScorerVersion) => void;
}

/** Shows a scorer's latest version, and expands to show the others. */
export function ScorerRow({ scorer, versions, onEdit }: ScorerRowProps): ReactElement {
  const [unfolded, setUnfolded] = useState(false);
  const shown = versions
    .filter((version) => unfolded || version.is_latest)
    .sort((a, b) => b.is_latest - a.is_latest || b.version_index - a.version_index);
  return (
    <Stack
      component="li"
      aria-label={scorerName(scorer)}
      sx={{ px: 2, py: 1.5, gap: 1.5, '& + &': { borderTop: hairline } }}
    >
      {shown.map((version) => (
        <Stack
          key={version.digest}
          direction="row"
          sx={{ alignItems: 'center', flexWrap: 'wrap', columnGap: 2, rowGap: 0.5, overflowWrap: 'anywhere' }}
        >
          <Box sx={{ flex: '1 1 260px', pl: version.is_latest ? 0 : 2 }}>
            <Typography sx={{ fontWeight: version.is_latest ? 600 : 400 }}>
              <bdi>{scorerName(asQueueScorer(version))}</bdi> <Badge>v{version.version_index}</Badge>
            </Typography>
            <Typography variant="body2" color="textSecondary">
              <bdi>{version.val.description}</bdi>
            </Typography>
          </Box>
          <Typography variant="body2" sx={{ flex: '1 1 260px' }}>
            {describeQuestion(version.val.field_schema)}
          </Typography>
          <Stack direction="row" sx={{ width: 290, alignItems: 'center', gap: 1 }}>
            <Typography variant="body2" color="textSecondary" sx={{ mr: 'auto' }}>
              <Age of={version.created_at} />
            </Typography>
            {version.is_latest > 0 && versions.length > 1 && (
              <Button
                size="small"
                variant="text"
                aria-expanded={unfolded}
                onClick={() => setUnfolded(!unfolded)}
                endIcon={unfolded ? <ChevronUp size={14} /> : <ChevronDown size={14} />}
              >
                {pluralize(versions.length, 'version')}
              </Button>
            )}
            <Button size="small" onClick={() => onEdit(version)}>
              {version.is_latest ? 'Edit' : 'Start from this'}
            </Button>
          </Stack>
        </Stack>
      ))}
    </Stack>
  );
}
