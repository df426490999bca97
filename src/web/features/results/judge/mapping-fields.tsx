import { MenuItem, TextField } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { type Json, sameJson } from '../../../../domain/json/json.ts';
import { asText, textToDouble } from '../../../../domain/query/as-text.ts';
import { listCategories, type Question } from '../../../../domain/questions/question.ts';
import { isValidAnswer } from '../../../../domain/results/judge-reading.ts';

const FIELD = { flex: 'none', width: 180 };

interface AnswerFieldProps {
  text: string;
  question: Question;
  mapped: Json | undefined;
  /** How the text was last read. */
  answer: Json | undefined;
  onChange: (answer: Json | undefined) => void;
}

export function AnswerField({ text, question, mapped, answer, onChange }: AnswerFieldProps): ReactElement {
  const categories = listCategories(question);
  const label = `Read ${text} as`;
  const value = mapped === undefined ? answer : mapped;
  if (!categories)
    return (
      <NumberField
        label={label}
        value={value}
        allows={(number) => isValidAnswer(question, number)}
        onChange={onChange}
      />
    );
  return (
    <TextField
      select
      value={categories.findIndex((category) => sameJson(category.value, value))}
      onChange={({ target }) => onChange(categories[Number(target.value)]?.value)}
      slotProps={{ select: { SelectDisplayProps: { 'aria-label': label } } }}
      sx={FIELD}
    >
      {(mapped !== undefined || answer === undefined) && <MenuItem value={-1}>Not mapped</MenuItem>}
      {categories.map((category, at) => (
        <MenuItem key={at} value={at}>
          {category.label}
        </MenuItem>
      ))}
    </TextField>
  );
}

interface NumberFieldProps {
  label: string;
  value: Json | undefined;
  allows?: (number: number) => boolean;
  onChange: (number: number | undefined) => void;
}

/** It takes effect on Enter, or when it is left. */
export function NumberField({ label, value, allows = Number.isFinite, onChange }: NumberFieldProps): ReactElement {
  const [text, setText] = useState(asText(value));
  const number = textToDouble(text.trim()) ?? undefined;
  const faulty = text.trim() !== '' && (number === undefined || !allows(number));
  const commit = (): void => {
    if (!faulty && number !== value) onChange(number);
  };
  return (
    <TextField
      label={label}
      value={text}
      error={faulty}
      helperText={faulty && (number === undefined ? 'Enter a number.' : 'That is out of range.')}
      onChange={({ target }) => setText(target.value)}
      onBlur={commit}
      onKeyDown={({ key }) => key === 'Enter' && commit()}
      sx={FIELD}
    />
  );
}
