import { Paper, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { getKind, parseQuestion } from '../../../../domain/questions/question.ts';
import { type Queue, scorerName } from '../../../../domain/queues/queue.ts';
import { projectPath } from '../../../ui/navigation/project-paths.ts';
import { AgreementRow, type AgreementRowProps } from './agreement-row.tsx';
import { SimilarityRow } from './similarity-row.tsx';
import { ResultsSection } from '../results-section.tsx';
import type { ScorerResults } from '../results.ts';
import { listMeasuredOptions } from '../unused-options.ts';

export function AgreementPart({ queue, scorers }: { queue: Queue; scorers: ScorerResults[] }): ReactElement {
  const compared = scorers.filter(
    ({ scorer }) => getKind(parseQuestion(scorer.spec?.field_schema ?? {})).measuring.similarity,
  );
  const rated = scorers.filter((results) => results.agreement.level !== null && !compared.includes(results));
  const measured = [...rated, ...compared];
  const rows = rated.flatMap((results): AgreementRowProps[] => {
    const { scorer, agreement } = results;
    const [name, of] = [scorerName(scorer), { scorer_ref: scorer.ref }];
    if (agreement.options.length === 0) return [{ name, of, agreement }];
    return listMeasuredOptions(results).map((option) => ({
      name: `${name} · ${option.label}`,
      of: { ...of, option: option.value },
      agreement: option,
    }));
  });
  const conditional = measured.some(({ scorer }) => scorer.condition)
    ? ' A question with a condition is compared only among the people who were asked it.'
    : '';
  return (
    <ResultsSection
      title="Agreement"
      lead={`Do people give the same answers? An alpha of 1 is perfect agreement, and 0 is what chance would give.${conditional}`}
    >
      <Paper variant="outlined">
        {[...rows, ...compared].some(({ agreement }) => agreement.items > 0) ? (
          <>
            {rows.map((row, at) => (
              <AgreementRow key={at} {...row} />
            ))}
            {compared.map((results) => (
              <SimilarityRow key={results.scorer.ref} {...results} />
            ))}
          </>
        ) : (
          <Typography color="textSecondary" sx={{ px: 2.25, py: 1.75 }}>
            {measured.length === 0
              ? 'Agreement is not measured on free-form answers.'
              : 'No item has answers from two people yet.'}{' '}
            {measured.length > 0 && queue.annotators_per_item === 1 && (
              <>
                Ask for two or more annotators per item in{' '}
                <Link to={projectPath(queue.project_id, 'queues', queue.id, 'settings')}>Settings</Link>.
              </>
            )}
          </Typography>
        )}
      </Paper>
    </ResultsSection>
  );
}
