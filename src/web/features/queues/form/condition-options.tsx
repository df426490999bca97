import { Checkbox, FormControlLabel, FormGroup, Typography } from '@mui/material';
import { type ReactElement, useId } from 'react';
import type { Json } from '../../../../domain/json/json.ts';
import type { Option } from '../../../../domain/questions/options.ts';

interface ConditionOptionsProps {
  options: Option[];
  isPicked: (value: Json) => boolean;
  onChange: (picked: Json[]) => void;
}

export function ConditionOptions({ options, isPicked, onChange }: ConditionOptionsProps): ReactElement {
  const id = useId();
  const toggle = (option: Option, on: boolean): void =>
    onChange(options.filter((one) => (one === option ? on : isPicked(one.value))).map(({ value }) => value));
  return (
    <div role="group" aria-labelledby={id}>
      <Typography id={id} variant="caption" color="textSecondary">
        Ask after any of these answers
      </Typography>
      <FormGroup row sx={{ maxHeight: 240, overflowY: 'auto', columnGap: 2 }}>
        {options.map((option, at) => (
          <FormControlLabel
            key={at}
            label={<bdi>{option.label}</bdi>}
            sx={{ mx: 0 }}
            control={<Checkbox checked={isPicked(option.value)} onChange={(_, on) => toggle(option, on)} />}
          />
        ))}
      </FormGroup>
    </div>
  );
}
