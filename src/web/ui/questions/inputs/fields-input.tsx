import { Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { isJsonObject } from '../../../../domain/json/json.ts';
import { type Control, type InputProps, withEntry } from '../control.ts';

export interface PropertyField {
  name: string;
  label: string;
  control: Control;
}

/** Answers an object with one input for each of its properties. */
export function FieldsInput({ fields, value, onChange }: InputProps & { fields: PropertyField[] }): ReactElement {
  const object = isJsonObject(value) ? value : {};
  return (
    <Stack sx={{ gap: 1 }}>
      {fields.map((field) => (
        <div key={field.name}>
          <Typography variant="caption" color="textSecondary" dir="auto">
            {field.label}
          </Typography>
          {field.control.renderInput({
            label: field.label,
            value: Object.hasOwn(object, field.name) ? object[field.name] : undefined,
            onChange(entry) {
              const changed = withEntry(object, field.name, entry);
              onChange(Object.keys(changed).length > 0 ? changed : undefined);
            },
          })}
        </div>
      ))}
    </Stack>
  );
}
