import type { ReactElement } from 'react';
import type { Json, JsonObject } from '../../../domain/json/json.ts';

export const DIGIT_KEYS = ['1', '2', '3', '4', '5', '6', '7', '8', '9', '0'];

/** The first key of each is shown. The others are those of a yes/no question. */
export const CORRECTION_KEYS: Record<'accept' | 'edit', [string, ...string[]]> = {
  accept: ['Y', '1'],
  edit: ['E', 'N', '2'],
};

/** What every input takes. An undefined value means that the question is not answered. */
export interface InputProps {
  label: string;
  /** A property of an object has none. */
  scorerRef?: string;
  value: Json | undefined;
  /** Whether the form's cursor is on this question. */
  isActive?: boolean;
  /** `settled` says that the answer is finished, so that the form may move to the next question. */
  onChange: (value: Json | undefined, settled?: boolean) => void;
}

/** A key either changes the answer, or puts the caret into the control's text field. */
export type KeyOutcome = { value: Json | undefined; settled: boolean } | 'enter-field';

/** A key that is named beside the active question, with what it does. */
export interface ControlHint {
  key: string;
  action: string;
  onlyWhileTyping?: boolean;
}

/** How one question of one item is answered. */
export interface Control {
  /** A control that is answered by `either` keys or typing has a text field that the caret enters only on request. */
  answeredBy: 'keys' | 'typing' | 'either';
  renderInput: (props: InputProps) => ReactElement;
  /** Returns undefined for a key that means nothing to this control. */
  handleKey: (key: string, value: Json | undefined) => KeyOutcome | undefined;
  /** `isInField` is false while the focus is on the question as a whole. */
  getHint: (isInField: boolean) => ControlHint | undefined;
  /** Stands in for a control that is answered by keys where it is one property of an object. */
  typedEquivalent?: Control;
  /** The text that an answer edits. Answers are shown as their difference from it. */
  startingText?: string;
  /** Replaces the usual complaint about a missing answer. */
  missingMessage?: string;
  /** A sentence to add to the question's description. */
  notice?: string;
}

/** Makes the control of an input that is answered only by typing. */
export function createTypedControl(renderInput: Control['renderInput']): Control {
  return {
    answeredBy: 'typing',
    renderInput,
    handleKey: () => undefined,
    getHint: (isInField) => (isInField ? { key: 'Escape', action: 'leave' } : { key: 'Tab', action: 'type' }),
  };
}

/** Returns a copy with the entry set, or removed if the value is undefined. */
export function withEntry(object: JsonObject, key: string, value: Json | undefined): JsonObject {
  if (value !== undefined) return { ...object, [key]: value };
  return Object.fromEntries(Object.entries(object).filter(([name]) => name !== key));
}
