import { importedAnnotatorId } from '../../../../domain/accounts/imported.ts';
import type { UnfitValue } from '../../../../domain/contract/imports.ts';
import { type LabelOptions, MAX_ANNOTATOR_NAME } from '../../../../domain/imports/label-options.ts';
import { isBlank, readAnswer } from '../../../../domain/imports/read-answer.ts';
import { resolveValueMapping, toMappedText } from '../../../../domain/imports/value-mapping.ts';
import { valueAt } from '../../../../domain/calls/paths.ts';
import type { Json, JsonObject } from '../../../../domain/json/json.ts';
import { asText } from '../../../../domain/query/as-text.ts';
import { isSameName } from '../../../../domain/questions/scorer-id.ts';
import { type QueueScorer, scorerName } from '../../../../domain/queues/queue.ts';
import { Refusal } from '../../../../domain/refusal.ts';
import { checkPayloadSize } from '../../feedback/write-feedback.ts';
import { findColumns } from '../map-columns.ts';

/** One cell: an annotator's answer to a scorer, or a judge's score. */
export interface Label {
  column: string;
  /** The annotator's id, or the judge's name. */
  by: string;
  /** Null for a judge's score. */
  scorerRef: string | null;
  value: Json;
}

/** `unfit` is given if the cell is no answer to its scorer. */
type OnFault = (column: string, reason: string, unfit?: Omit<UnfitValue, 'count'>) => void;

interface Source extends Pick<Label, 'column' | 'scorerRef'> {
  /** Undefined where each row names its annotator. */
  by: string | undefined;
  /** A judge's scores have none of these, and are stored as they are. */
  answering?: { scorerId: string; schema: JsonObject; mapped: Map<string, Json> };
}

/** Checks the options against the queue and the file, and returns a function that reads a row's labels. */
export function createLabelReader(
  options: LabelOptions,
  scorers: QueueScorer[],
  columns: string[],
): (row: JsonObject, onFault: OnFault) => Label[] {
  const [namesColumn = ''] = findColumns(columns, [options.annotator_column ?? []].flat());
  const sources = resolveSources(options, scorers, columns);
  return (row, onFault) =>
    sources.flatMap(({ column, scorerRef, answering, by: named }): Label[] => {
      const refuse: (...fault: Parameters<OnFault>) => [] = (...fault) => {
        onFault(...fault);
        return [];
      };
      const cell = valueAt(row, [column]) ?? null;
      const text = toMappedText(cell);
      const mapped = answering?.mapped.get(text);
      if (isBlank(cell) || mapped === null) return [];
      try {
        const by = named ?? annotatorId(asText(valueAt(row, [namesColumn])), `The answer in "${column}"`);
        const read = answering && mapped === undefined ? readAnswer(answering.schema, cell) : { value: mapped ?? cell };
        if ('fault' in read) return refuse(column, read.fault, answering && { scorer: answering.scorerId, text });
        checkPayloadSize({ output: read.value }, `The value in "${column}"`);
        return [{ column, by, scorerRef, value: read.value }];
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        return refuse(column, error.message);
      }
    });
}

function resolveSources(
  { answers, judges, annotator_column }: LabelOptions,
  scorers: QueueScorer[],
  columns: string[],
): Source[] {
  const findColumn = (key: string): string => findColumns(columns, [key])[0] ?? key;
  const sources = [
    ...answers.map(({ column, scorer, annotator, mapping = [] }): Source => {
      const byRow = annotator === undefined && annotator_column !== undefined;
      const by = byRow ? undefined : annotatorId(annotator ?? '', `The column "${column}"`);
      const found = findColumn(column);
      const { scorerRef, scorerId, schema } = scorerNamed(scorers, scorer);
      const mapped = resolveValueMapping(mapping, schema, column);
      return { column: found, by, scorerRef, answering: { scorerId, schema, mapped } };
    }),
    ...judges.map(({ column, name }): Source => {
      if (/^[\w.-]{1,128}$/.test(name)) return { column: findColumn(column), by: name, scorerRef: null };
      throw new Refusal(400, `A judge's name is 1 to 128 ASCII letters, digits, "_", "." and "-", unlike "${name}".`);
    }),
  ];
  if (sources.length === 0) throw new Refusal(400, "Name a column that holds answers or a judge's scores.");
  for (const source of sources) {
    const first = sources.find(({ by, scorerRef }) => by === source.by && scorerRef === source.scorerRef);
    if (!first || first === source) continue;
    const same = source.scorerRef === null ? 'judge' : 'annotator and scorer';
    throw new Refusal(400, `The columns "${first.column}" and "${source.column}" are given the same ${same}.`);
  }
  return sources;
}

function annotatorId(name: string, whose: string): string {
  if (name.trim() === '') throw new Refusal(400, `${whose} needs an annotator's name.`);
  if (name.trim().length <= MAX_ANNOTATOR_NAME && !/\p{Cc}/u.test(name.trim())) return importedAnnotatorId(name);
  throw new Refusal(
    400,
    `${whose} needs an annotator's name on one line, of at most ${MAX_ANNOTATOR_NAME} characters.`,
  );
}

function scorerNamed(
  scorers: QueueScorer[],
  name: string,
): { scorerRef: string; scorerId: string; schema: JsonObject } {
  const usable = scorers.filter(({ spec }) => spec);
  const byName = usable.filter((scorer) => isSameName(scorerName(scorer), name));
  const found = usable.find(({ object_id }) => object_id === name) ?? (byName.length === 1 ? byName[0] : undefined);
  if (found?.spec) return { scorerRef: found.ref, scorerId: found.object_id, schema: found.spec.field_schema };
  const known = usable.map(({ object_id }) => `"${object_id}"`).join(', ') || 'none';
  throw new Refusal(400, `The queue has no scorer "${name}"; it has ${known}.`);
}
