import type { ReactElement } from 'react';
import { isJsonObject } from '../../../../domain/json/json.ts';
import { SmallText } from '../../light/text.ts';
import { Column } from '../../viewer/layout/styles.ts';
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
    <Column style={{ gap: 8 }}>
      {fields.map((field) => (
        <div key={field.name}>
          <SmallText dir="auto">{field.label}</SmallText>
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
    </Column>
  );
}
