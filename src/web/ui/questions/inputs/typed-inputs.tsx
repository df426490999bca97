import styled from '@emotion/styled';
import { type ReactElement, useState } from 'react';
import { stringifyJson, tryParseJson } from '../../../../domain/json/json-text.ts';
import { type Json, type JsonObject, toNumber } from '../../../../domain/json/json.ts';
import { color, hairline, monoFont } from '../../colors.ts';
import type { InputProps } from '../control.ts';

const field = {
  display: 'block',
  width: '100%',
  padding: '7px 10px',
  border: hairline,
  borderRadius: 7,
  backgroundColor: color.surface,
  color: color.text,
  font: 'inherit',
  fontSize: 14,
  '&::placeholder': { color: color.muted, opacity: 1 },
  '&:focus-visible': { outlineOffset: -1 },
};

const Line = styled('input')(field);

export const TextArea = styled('textarea')({
  ...field,
  minHeight: 62,
  maxHeight: 260,
  fieldSizing: 'content',
  resize: 'none',
  unicodeBidi: 'plaintext',
});

export function TextInput({ maxLength, label, value, onChange }: InputProps & { maxLength?: number }): ReactElement {
  return (
    <TextArea
      dir="auto"
      aria-label={label}
      placeholder={maxLength === undefined ? undefined : `Up to ${maxLength} characters`}
      value={typeof value === 'string' ? value : ''}
      onChange={({ target }) => onChange(target.value || undefined)}
    />
  );
}

/**
 * Keeps the text as typed while it stands for the value. Text that `read` cannot make sense of is passed on as
 * a string, so that a draft keeps it and the scorer's schema objects to it.
 */
function useTypedText(
  { value, onChange }: Pick<InputProps, 'value' | 'onChange'>,
  read: (text: string) => Json | undefined,
): [string, (text: string) => void] {
  const toValue = (text: string): Json | undefined => {
    if (text.trim() === '') return undefined;
    const parsed = read(text);
    return parsed === undefined ? text : parsed;
  };
  const toText = (entry: Json | undefined): string => {
    if (entry === undefined) return '';
    return typeof entry === 'string' && read(entry) === undefined ? entry : stringifyJson(entry, 2);
  };
  const [typed, setTyped] = useState('');
  const type = (text: string): void => {
    setTyped(text);
    onChange(toValue(text));
  };
  return [toText(toValue(typed)) === toText(value) ? typed : toText(value), type];
}

/** Also takes `.5`, `05`, `5.`, `0,5` and full-width digits. `1,000` is left alone, since it has two readings. */
function readNumber(text: string): Json | undefined {
  const plain = text
    .normalize('NFKC')
    .trim()
    .replace(/,(?!\d{3}$)/, '.')
    .replace(/^(-?)\./, '$10.')
    .replace(/^(-?)0+(?=\d)/, '$1')
    .replace(/\.$/, '');
  const value = tryParseJson(plain);
  return toNumber(value) === undefined ? undefined : value;
}

export function NumberInput(props: InputProps & { integer: boolean; min?: number; max?: number }): ReactElement {
  const { integer, min, max } = props;
  const [text, type] = useTypedText(props, readNumber);
  const range = [min !== undefined && `from ${min}`, max !== undefined && `up to ${max}`].filter(Boolean);
  return (
    <Line
      aria-label={props.label}
      autoComplete="off"
      inputMode={min !== undefined && min >= 0 ? 'decimal' : 'text'}
      placeholder={[integer ? 'A whole number' : 'A number', ...range].join(' ')}
      value={text}
      onChange={({ target }) => type(target.value)}
    />
  );
}

export function JsonInput(props: InputProps & { schema: JsonObject }): ReactElement {
  const [text, type] = useTypedText(props, tryParseJson);
  const isJson = text.trim() === '' || tryParseJson(text) !== undefined;
  return (
    <>
      <TextArea
        aria-label={props.label}
        spellCheck={false}
        placeholder={`JSON that fits ${stringifyJson(props.schema)}`}
        style={{ fontFamily: monoFont, fontSize: 12.5 }}
        value={text}
        onChange={({ target }) => type(target.value)}
      />
      {!isJson && <small style={{ color: color.warning }}>This is not JSON, so it counts as plain text.</small>}
    </>
  );
}
