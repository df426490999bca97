// Translates between the scorer builder's draft and JSON Schema.
import { type Json, type JsonObject, sameJson } from '../json/json.ts';
import { stringifyJson } from '../json/json-text.ts';
import { blankFields, type BuildResult, type DraftFields } from './draft-fields.ts';
import type { KindId } from './kinds/registry.ts';
import { getKind, parseQuestion } from './question.ts';

export interface ScorerDraft extends DraftFields {
  kind: KindId;
}

const HAND_WRITTEN: KindId = 'other';

export const blankDraft: ScorerDraft = { kind: 'yes-no', ...blankFields };

/** A schema that the builder's fields would not give back whole is edited as JSON. */
export function toScorerDraft(schema: JsonObject): ScorerDraft {
  const question = parseQuestion(schema);
  const toText = (value: Json | undefined): string => (value === undefined ? '' : stringifyJson(value));
  const draft: ScorerDraft = {
    ...blankFields,
    kind: question.kind,
    min: toText(schema.minimum),
    max: toText(schema.maximum),
    maxLength: toText(schema.maxLength),
    json: stringifyJson(schema, 2),
    ...getKind(question).drafting.toFields(question),
  };
  return sameJson(buildSchema(draft).schema, schema) ? draft : { ...draft, kind: HAND_WRITTEN };
}

export function isEditedAsJson({ kind }: ScorerDraft): boolean {
  return kind === HAND_WRITTEN;
}

export function buildSchema(draft: ScorerDraft): BuildResult {
  return getKind(draft).drafting.buildSchema(draft);
}

export function switchKind(draft: ScorerDraft, kind: KindId): ScorerDraft {
  return { ...draft, kind, ...getKind({ kind }).drafting.startFields(draft, buildSchema(draft).schema) };
}
