import styled from '@emotion/styled';
import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import { sameJson } from '../../../../domain/json/json.ts';
import { hasPick } from '../../../../domain/questions/answer-values.ts';
import { color, hairline } from '../../colors.ts';
import { KeyHint } from '../../keys/key-hint.tsx';
import type { InputProps } from '../control.ts';
import { isItsOwnKey, type KeyedOption, togglePick } from './keyed-options.ts';

export const OptionGroup = styled('div')({
  display: 'flex',
  flexDirection: 'column',
  gap: 5,
  '&[data-layout=row]': { flexDirection: 'row', '& > *': { flex: 1, justifyContent: 'center', paddingInline: 0 } },
});

export const Choice = styled('div')({
  display: 'flex',
  alignItems: 'center',
  gap: 9,
  minWidth: 0,
  minHeight: 35,
  padding: '5px 10px',
  border: hairline,
  borderRadius: 7,
  backgroundColor: color.surface,
  fontSize: 14,
  overflowWrap: 'anywhere',
  cursor: 'pointer',
  userSelect: 'none',
  '&:hover': { borderColor: color.lineStrong },
  '&[aria-checked=true]': {
    borderColor: color.accent,
    backgroundColor: color.accentSoft,
    color: color.accent,
    fontWeight: 600,
  },
  '& svg': { flex: 'none', marginInlineStart: 'auto' },
});

interface OptionButtonProps {
  role: 'radio' | 'checkbox';
  label: string;
  hint: string | undefined;
  checked: boolean;
  onClick: () => void;
}

/** Options take no focus: their question has it, and each has a key of its own. */
export function OptionButton({ role, label, hint, checked, onClick }: OptionButtonProps): ReactElement {
  return (
    <Choice role={role} aria-checked={checked} aria-keyshortcuts={hint ?? label} onClick={onClick}>
      {hint && <KeyHint name={hint} />}
      <span dir="auto">{label}</span>
      {checked && role === 'checkbox' && <Check size={15} aria-hidden />}
    </Choice>
  );
}

interface PickInputProps extends InputProps {
  options: KeyedOption[];
  layout: 'row' | 'list';
}

export function PickInput({ options, layout, label, value, onChange }: PickInputProps): ReactElement {
  return (
    <OptionGroup role="radiogroup" aria-label={label} data-layout={layout}>
      {options.map((option, at) => {
        const checked = sameJson(option.value, value);
        return (
          <OptionButton
            key={at}
            role="radio"
            label={option.label}
            hint={isItsOwnKey(option) ? undefined : option.keys[0]}
            checked={checked}
            onClick={() => onChange(checked ? undefined : option.value, !checked)}
          />
        );
      })}
    </OptionGroup>
  );
}

interface ToggleInputProps extends InputProps {
  options: KeyedOption[];
  allowsNone: boolean;
}

export function ToggleInput({ options, allowsNone, value, onChange }: ToggleInputProps): ReactElement {
  const none = sameJson(value, []);
  return (
    <OptionGroup>
      {options.map((option, at) => (
        <OptionButton
          key={at}
          role="checkbox"
          label={option.label}
          hint={option.keys[0]}
          checked={hasPick(value, option.value)}
          onClick={() => onChange(togglePick(options, value, option))}
        />
      ))}
      {allowsNone && (
        <OptionButton
          role="checkbox"
          label="None of these"
          hint="N"
          checked={none}
          onClick={() => onChange(none ? undefined : [], !none)}
        />
      )}
    </OptionGroup>
  );
}
