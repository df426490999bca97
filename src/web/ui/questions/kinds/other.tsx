import { isJsonObject, type JsonObject } from '../../../../domain/json/json.ts';
import type { OtherQuestion } from '../../../../domain/questions/kinds/other.ts';
import { createTypedControl } from '../control.ts';
import { FieldsInput, type PropertyField } from '../inputs/fields-input.tsx';
import { JsonInput } from '../inputs/typed-inputs.tsx';
import type { ControlContext, KindUi } from './kind-ui.ts';
import { parseJsonFilter, TEXT_COLUMN } from './shared-parts.tsx';

export const otherUi: KindUi<OtherQuestion> = {
  createControl({ schema }, context) {
    const fields = listPropertyFields(schema, context);
    return createTypedControl((props) =>
      fields ? <FieldsInput fields={fields} {...props} /> : <JsonInput schema={schema} {...props} />,
    );
  },
  canBeProperty: false,
  needsWideForm: false,
  builderFields: [{ name: 'json', label: 'Schema', format: 'code' }],
  column: TEXT_COLUMN,
  parseFilter: parseJsonFilter,
  showsAnswersAsJson: true,
  renderAnswer: null,
};

/** Returns a field for each property, if the schema is of an object whose properties are all simple. */
function listPropertyFields(schema: JsonObject, context: ControlContext): PropertyField[] | undefined {
  if (schema.type !== 'object' || !isJsonObject(schema.properties)) return undefined;
  const fields: PropertyField[] = [];
  for (const [name, property] of Object.entries(schema.properties)) {
    if (!isJsonObject(property)) return undefined;
    const control = context.createPropertyControl(property);
    if (!control) return undefined;
    fields.push({ name, label: typeof property.title === 'string' ? property.title : name, control });
  }
  return fields.length > 0 ? fields : undefined;
}
