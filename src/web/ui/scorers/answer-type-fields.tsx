import { FormControlLabel, Radio, RadioGroup, Stack, TextField, type TextFieldProps } from '@mui/material';
import type { ReactElement } from 'react';
import type { DraftFault } from '../../../domain/questions/draft-fields.ts';
import { getKind } from '../../../domain/questions/question.ts';
import { type ScorerDraft, switchKind } from '../../../domain/questions/scorer-draft.ts';
import { monoFont } from '../colors.ts';
import type { BuilderField } from '../questions/kinds/kind-ui.ts';
import { getKindUi, kindIds } from '../questions/kinds/registry.ts';

const FORMATS: Record<BuilderField['format'], TextFieldProps> = {
  line: {},
  lines: { multiline: true, minRows: 4, maxRows: 12, slotProps: { htmlInput: { dir: 'auto' } } },
  code: {
    multiline: true,
    minRows: 4,
    maxRows: 14,
    slotProps: { htmlInput: { spellCheck: false, style: { fontFamily: monoFont, fontSize: 12.5 } } },
  },
};

interface AnswerTypeFieldsProps {
  draft: ScorerDraft;
  fault: DraftFault | undefined;
  onChange: (draft: ScorerDraft) => void;
}

export function AnswerTypeFields({ draft, fault, onChange }: AnswerTypeFieldsProps): ReactElement {
  const { builderFields } = getKindUi(draft);
  return (
    <>
      <RadioGroup
        aria-label="Type of answer"
        value={draft.kind}
        sx={{ display: 'grid', gridTemplateColumns: '1fr 1fr' }}
      >
        {kindIds.map((next) => (
          <FormControlLabel
            key={next}
            value={next}
            label={getKind({ kind: next }).name}
            control={<Radio sx={{ py: 0.625 }} onChange={() => onChange(switchKind(draft, next))} />}
          />
        ))}
      </RadioGroup>
      {builderFields.length > 0 && (
        <Stack direction="row" sx={{ gap: 1.5 }}>
          {builderFields.map(({ name, label, help, format }) => (
            <TextField
              key={name}
              fullWidth
              label={label}
              value={draft[name]}
              onChange={(event) => onChange({ ...draft, [name]: event.target.value })}
              error={fault?.field === name}
              helperText={fault?.field === name ? fault.message : help}
              {...FORMATS[format]}
            />
          ))}
        </Stack>
      )}
    </>
  );
}
