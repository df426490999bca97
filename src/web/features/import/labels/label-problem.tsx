import { Alert, Button, Stack } from '@mui/material';
import type { ReactElement } from 'react';
import { pluralize } from '../../../ui/format.ts';
import { BrokenRowList } from '../broken-row-list.tsx';
import type { ImportProblem } from '../file-import.ts';
import { columnUsedAs, type LabelDraft, withColumnUse } from './label-draft.ts';
import { focusIfNothingFocused } from '../focus-if-nothing-focused.ts';
import { ValueMappingForm } from './value-mapping-form.tsx';

interface LabelProblemProps {
  problem: ImportProblem;
  draft: LabelDraft;
  /** Imports again, with this draft. */
  onChoose: (draft: LabelDraft) => void;
}

/** Explains why a file's labels were refused, and offers the choices that would let them be imported. */
export function LabelProblem({ problem, draft, onChoose }: LabelProblemProps): ReactElement {
  const { reason, unfit, unfit_values: values = [] } = problem;
  const choices = choicesFor(problem, draft);
  return (
    <Alert
      // The focus goes to the alert and not to a button, so that a second Enter chooses nothing.
      tabIndex={-1}
      ref={focusIfNothingFocused}
      severity={choices.length + values.length > 0 ? 'warning' : 'error'}
      icon={false}
      sx={{ '& .MuiAlert-message': { overflow: 'visible' } }}
    >
      {unfit ? (
        <BrokenRowList
          title={`${pluralize(unfit.count, 'label does', 'labels do')} not fit. Nothing from this file was stored.`}
          {...unfit}
        />
      ) : (
        reason
      )}
      {values.length > 0 && <ValueMappingForm values={values} draft={draft} onChoose={onChoose} />}
      {choices.length > 0 && (
        <Stack direction="row" sx={{ mt: 1.5, flexWrap: 'wrap', gap: 1 }}>
          {choices.map(([text, chosen]) => (
            <Button key={text} onClick={() => onChoose(chosen)}>
              {text}
            </Button>
          ))}
        </Stack>
      )}
    </Alert>
  );
}

function choicesFor({ raise_to, key_paths = [] }: ImportProblem, draft: LabelDraft): [string, LabelDraft][] {
  if (raise_to !== undefined) {
    return [
      [`Ask for ${raise_to} annotators on every item`, { ...draft, extras: 'raise' }],
      ['Keep the rest as extras, which do not count', { ...draft, extras: 'keep' }],
    ];
  }
  const column = columnUsedAs(draft, 'key') ?? '';
  return key_paths.map((path) => [`Match by ${path}`, withColumnUse(draft, column, { kind: 'key', path })]);
}
