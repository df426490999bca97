import { TextField } from '@mui/material';
import type { ReactElement } from 'react';
import { pluralize } from '../../../ui/format.ts';

const USUAL_SIZE = 100;

/** The values as typed. The inputs' own constraints allow the form to be sent only with whole numbers. */
interface SampleDraft {
  size: string;
  seed: string;
}

/** Each sample gets a fresh seed, so that a second sample differs from the first. */
export function newSample(total: number): SampleDraft {
  return { size: String(Math.min(USUAL_SIZE, Math.ceil(total / 2))), seed: String(Math.floor(Math.random() * 10_000)) };
}

interface SampleFieldsProps {
  total: number;
  value: SampleDraft;
  onChange: (value: SampleDraft) => void;
}

export function SampleFields({ total, value, onChange }: SampleFieldsProps): ReactElement {
  return (
    <>
      <TextField
        required
        autoFocus
        type="number"
        label="Size"
        value={value.size}
        onChange={(event) => onChange({ ...value, size: event.target.value })}
        onFocus={(event) => event.target.select()}
        helperText={`Out of ${pluralize(total, 'call')}`}
        slotProps={{ htmlInput: { min: 1, max: total } }}
        style={{ flexBasis: 150 }}
      />
      <TextField
        required
        type="number"
        label="Seed"
        value={value.seed}
        onChange={(event) => onChange({ ...value, seed: event.target.value })}
        helperText="The same seed, the same calls"
        slotProps={{ htmlInput: { min: 0, max: Number.MAX_SAFE_INTEGER } }}
        style={{ flexBasis: 190 }}
      />
    </>
  );
}
