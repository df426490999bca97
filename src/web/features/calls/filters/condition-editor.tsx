import { Button, Popover, Stack } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { bestMatches } from '../../../ui/best-matches.ts';
import { isScorePath } from './call-paths.ts';
import { type Choice, ChoiceList } from './choice-list.tsx';
import { type Suggestion, suggestOperators, typedFields, suggestValues } from './suggestions.ts';
import type { Condition, Operator } from './condition.ts';
import { getFilterField } from './fields.ts';
import { getOperandKind, OPERATORS } from './operators.ts';
import type { FilterFields } from './use-filter-fields.ts';

const PROMPTS = {
  text: 'Type the text',
  number: 'Type a number',
  option: 'Type to search',
  any: 'Type a value',
};

const NEGATIVES: Operator[] = ['is-not', 'lacks', 'excludes'];

interface ConditionEditorProps {
  anchor: HTMLElement;
  fields: FilterFields;
  /** The condition being changed. */
  initial?: Condition;
  /** Filters that need no operator, to list among the fields. */
  switches: Choice[];
  onDone: (condition: Condition) => void;
  onClose: () => void;
}

/** Asks for a field, an operator and a value in turn, each by typing and `Enter`. */
export function ConditionEditor({
  anchor,
  fields,
  initial,
  switches,
  onDone,
  onClose,
}: ConditionEditorProps): ReactElement {
  const [{ path, operator }, setStep] = useState<{ path?: string; operator?: Operator }>(() => {
    const isWholeAtOperator = initial?.[2] === undefined || getFilterField(fields.list, initial[0]).type === 'boolean';
    return { path: initial?.[0], operator: isWholeAtOperator ? undefined : initial[1] };
  });
  const field = path === undefined ? undefined : getFilterField(fields.list, path);
  const asChoice = ({ label, hint, condition, operator: picked }: Suggestion): Choice => ({
    label,
    hint,
    pick: () => (condition ? onDone(condition) : setStep({ path, operator: picked })),
  });
  const fieldChoices = (text: string): Choice[] => {
    const [listed = [], typed = []] = [fields.list, typedFields(fields.list, text)].map((some) =>
      some.map(({ label, hint, path: at }) => ({ label, hint, pick: () => setStep({ path: at }) })),
    );
    return [...bestMatches([...switches, ...listed], text), ...typed];
  };

  const step = (): ReactElement => {
    if (!field) {
      const placeholder = 'Find a score or a field, or type any path';
      return (
        <ChoiceList
          key="field"
          label="Field"
          placeholder={placeholder}
          choicesFor={fieldChoices}
          note={fields.incompleteNote}
        />
      );
    }
    if (!operator) {
      return (
        <ChoiceList
          key="operator"
          label="Operator"
          placeholder="Type to search"
          choicesFor={(text) => suggestOperators(field, text).map(asChoice)}
          onBack={() => setStep({})}
        />
      );
    }
    const operand = getOperandKind(field, operator);
    const keepsValue = initial?.[0] === field.path && field.options.length === 0 && operand !== 'option';
    return (
      <ChoiceList
        key="value"
        label="Value"
        placeholder={field.options.length > 0 ? PROMPTS.option : PROMPTS[operand]}
        initialText={keepsValue ? initial[2]?.toString() : undefined}
        choicesFor={(text) => suggestValues(field, operator, text).map(asChoice)}
        whenNone={operand === 'option' ? undefined : `${PROMPTS[operand]}, then press Enter.`}
        note={isScorePath(field.path) && NEGATIVES.includes(operator) ? 'Calls with no score are left out.' : undefined}
        onBack={() => setStep({ path })}
      />
    );
  };
  return (
    <Popover
      open
      anchorEl={anchor}
      anchorOrigin={{ vertical: 'bottom', horizontal: 'left' }}
      onClose={onClose}
      slotProps={{ paper: { role: 'dialog', 'aria-label': 'Filter', sx: { mt: 0.5, width: 402 } } }}
    >
      {field && (
        <Stack direction="row" sx={{ gap: 0.5, px: 1, pt: 1 }}>
          <Button size="small" title="Change the field" onClick={() => setStep({})}>
            <bdi style={{ overflow: 'hidden', textOverflow: 'ellipsis' }}>{field.label}</bdi>
          </Button>
          {operator && (
            <Button size="small" title="Change the operator" onClick={() => setStep({ path })} sx={{ flex: 'none' }}>
              {OPERATORS[operator].words}
            </Button>
          )}
        </Stack>
      )}
      {step()}
    </Popover>
  );
}
