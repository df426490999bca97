import type { ReactElement } from 'react';
import type { Json, JsonObject } from '../../../../domain/json/json.ts';
import type { DraftFields } from '../../../../domain/questions/draft-fields.ts';
import type { Control } from '../control.ts';

/** How the app shows one kind of question. No part is optional, so a new kind cannot inherit a wrong default. */
export interface KindUi<Q> {
  /** Returns the input for one item, and the keys that answer it. */
  createControl(question: Q, context: ControlContext): Control;
  /** Whether it can be one property of an object that is answered field by field. */
  canBeProperty: boolean;
  needsWideForm: boolean;
  builderFields: BuilderField[];
  /** The layout of its column in the grid of items. */
  column: { width: number; align: 'left' | 'right' };
  /** Reads the text that is typed into the grid's filter, where the answers are too many to list. */
  parseFilter(text: string, question: Q): { value: Json } | { fault: string };
  /** Whether a call's page shows answers as JSON, instead of in the kind's words. */
  showsAnswersAsJson: boolean;
  /** Draws a stored answer where there is room for more than a line. If this is null, the kind's words are shown. */
  renderAnswer: AnswerView<Q>['render'] | null;
}

/** Declared as a method, as the other parts are, so that the registry can hand out any kind under one type. */
interface AnswerView<Q> {
  render(question: Q, value: Json): ReactElement;
}

export interface ControlContext {
  /** Returns the text at a field of the item's call. */
  textAt: (field: string) => string | undefined;
  /** Returns the control of an object's property, or undefined if its kind cannot be one. */
  createPropertyControl: (schema: JsonObject) => Control | undefined;
}

/** A field of the scorer builder. It is described as data, which keeps the builder out of the annotator's bundle. */
export interface BuilderField {
  name: keyof DraftFields;
  label: string;
  help?: string;
  format: 'line' | 'lines' | 'code';
}
