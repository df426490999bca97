import type { JsonObject } from '../json/json.ts';

/** The scorer builder's fields, as typed. All kinds share them, so that switching kinds loses nothing. */
export interface DraftFields {
  /** The options stand one to a line. */
  options: string;
  min: string;
  max: string;
  tolerance: string;
  maxLength: string;
  /** The path of the field that a correction starts from. */
  corrects: string;
  /** The path of the field that may be marked. It is empty for all that is shown. */
  marked: string;
  mostMarks: string;
  /** A whole schema, written by hand. */
  json: string;
}

export const blankFields: DraftFields = {
  options: '',
  min: '',
  max: '',
  tolerance: '',
  maxLength: '',
  corrects: 'output',
  marked: 'output',
  mostMarks: '',
  json: '{}',
};

export interface DraftFault {
  field: keyof DraftFields;
  message: string;
}

export type BuildResult = { schema: JsonObject; fault?: undefined } | { schema?: undefined; fault: DraftFault };

export function refuseField(field: keyof DraftFields, message: string): BuildResult {
  return { fault: { field, message } };
}

/** Builds the schema of one choice among the typed options. */
export function buildOptionsSchema({ options }: DraftFields): BuildResult {
  const lines = options.split('\n').flatMap((line) => line.trim() || []);
  const repeated = lines.find((line, at) => lines.indexOf(line) !== at);
  if (repeated) return refuseField('options', `“${repeated}” is listed twice.`);
  if (lines.length < 2) return refuseField('options', 'List at least two options, one to a line.');
  return { schema: { type: 'string', enum: lines } };
}
