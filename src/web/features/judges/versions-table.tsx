import { Button, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { FigureTable } from '../../ui/figure-table.tsx';
import { formatMatchShare } from '../../ui/format-figures.ts';
import { formatCount, pluralize } from '../../ui/format.ts';
import { Section } from '../../ui/section.tsx';
import type { JudgeReport } from './judge-report.ts';

interface VersionsTableProps extends JudgeReport {
  chosenRef: string;
  onChoose: (ref: string) => void;
}

export function VersionsTable({ versions, labelled, chosenRef, onChoose }: VersionsTableProps): ReactElement {
  const chosen = versions.find(({ ref }) => ref === chosenRef);
  const rows = versions.map(({ ref, number, judge, scored, working }) => [
    <Button
      key="version"
      size="small"
      variant={ref === chosenRef ? 'contained' : 'outlined'}
      aria-pressed={ref === chosenRef}
      onClick={() => onChoose(ref)}
    >
      Version {number}
    </Button>,
    judge.model,
    formatCount(scored),
    formatMatchShare(working),
    working ? formatCount(Math.round(working.items * (1 - working.share))) : '–',
  ]);
  return (
    <>
      <Section
        title="Working set"
        lead={`Improve the prompt on these ${pluralize(labelled.working, 'labelled item')}. The figure flatters a prompt that was made to fit them.`}
      >
        <FigureTable
          label="Versions"
          columns={['Version', 'Model', 'Scored in all', 'Agrees with people', 'Disagreements']}
          rows={rows}
        />
      </Section>
      <Section
        title="Held-out set"
        lead={`These ${pluralize(labelled.held_out, 'labelled item')} never shape the prompt, so this is the figure to trust.`}
      >
        <Typography sx={{ p: 2 }}>
          {chosen?.held_out ? (
            <>
              Version {chosen.number} agrees with people on <b>{formatMatchShare(chosen.held_out)}</b> of{' '}
              {pluralize(chosen.held_out.items, 'item')}.
            </>
          ) : (
            'This version has scored none of them yet.'
          )}
        </Typography>
      </Section>
    </>
  );
}
