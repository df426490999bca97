import { Button, Stack, TextField, Typography } from '@mui/material';
import { type ReactElement, useState } from 'react';
import type { UnfitValue } from '../../../../domain/contract/imports.ts';
import { readAnswer } from '../../../../domain/imports/read-answer.ts';
import type { Json } from '../../../../domain/json/json.ts';
import { listCategories, parseQuestion } from '../../../../domain/questions/question.ts';
import { type QueueScorer, scorerName } from '../../../../domain/queues/queue.ts';
import { useQueueScorers } from '../../../api/generated/queues.ts';
import { pluralize } from '../../../ui/format.ts';
import { useProjectId } from '../../../ui/navigation/project-paths.ts';
import type { LabelDraft } from './label-draft.ts';

interface ValueMappingFormProps {
  values: UnfitValue[];
  draft: LabelDraft;
  onChoose: (draft: LabelDraft) => void;
}

/** Asks what each value that does not fit its question stands for. */
export function ValueMappingForm({ values, draft, onChoose }: ValueMappingFormProps): ReactElement {
  const scorers = useQueueScorers({ project_id: useProjectId(), queue_id: draft.queueId }).data?.scorers ?? [];
  const [answers, setAnswers] = useState(new Map<UnfitValue, Json | undefined>());
  const mapped = values.flatMap((value) => {
    const to = answers.get(value);
    return to === undefined ? [] : { scorer: value.scorer, from: value.text, to };
  });
  return (
    <Stack
      component="form"
      aria-label="Value mapping"
      onSubmit={(event) => {
        event.preventDefault();
        onChoose({ ...draft, mapping: [...(draft.mapping ?? []), ...mapped] });
      }}
      sx={{ mt: 1.5, gap: 1.25, alignItems: 'flex-start' }}
    >
      <b>What do these values mean?</b>
      {values.map((value) => {
        const scorer = scorers.find(({ object_id }) => object_id === value.scorer);
        return (
          scorer && (
            <MappedValue
              key={`${value.scorer} ${value.text}`}
              value={value}
              scorer={scorer}
              onChange={(answer) => setAnswers(new Map(answers).set(value, answer))}
            />
          )
        );
      })}
      <Button type="submit" disabled={mapped.length < values.length}>
        Import with these answers
      </Button>
    </Stack>
  );
}

interface MappedValueProps {
  value: UnfitValue;
  scorer: QueueScorer;
  /** Null means no answer, and undefined that nothing valid is chosen. */
  onChange: (answer: Json | undefined) => void;
}

const NO_ANSWER = '-';

function MappedValue({ value, scorer, onChange }: MappedValueProps): ReactElement {
  const [text, setText] = useState('');
  const schema = scorer.spec?.field_schema ?? {};
  const categories = listCategories(parseQuestion(schema));
  const read = (entered: string): { value?: Json; fault?: string } => {
    if (entered.trim() === '') return {};
    if (entered.trim() === NO_ANSWER) return { value: null };
    return categories ? { value: categories[Number(entered)]?.value } : readAnswer(schema, entered);
  };
  const { fault } = read(text);
  return (
    <Stack direction="row" sx={{ columnGap: 1.5, rowGap: 0.5, flexWrap: 'wrap', alignItems: 'baseline' }}>
      <Typography variant="body2" sx={{ width: 260, maxWidth: '100%', overflowWrap: 'anywhere' }}>
        “{value.text}” for {scorerName(scorer)}, in {pluralize(value.count, 'cell')}
      </Typography>
      <TextField
        select={categories !== undefined}
        value={text}
        error={fault !== undefined}
        helperText={fault ?? (!categories && `Type an answer, or ${NO_ANSWER} for none.`)}
        onChange={({ target }) => {
          setText(target.value);
          onChange(read(target.value).value);
        }}
        slotProps={{
          select: { native: true },
          htmlInput: { 'aria-label': `Read ${value.text} for ${scorerName(scorer)} as` },
        }}
        sx={{ width: 220 }}
      >
        {categories && [
          <option key="" value="">
            Choose an answer
          </option>,
          ...categories.map(({ label }, at) => (
            <option key={at} value={at}>
              {label}
            </option>
          )),
          <option key={NO_ANSWER} value={NO_ANSWER}>
            No answer
          </option>,
        ]}
      </TextField>
    </Stack>
  );
}
