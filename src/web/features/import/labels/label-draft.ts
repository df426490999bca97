// The user's choices so far about a file's labels.
import type { LabelOptions, ValueMapping } from '../../../../domain/imports/label-options.ts';

export type ColumnUse =
  | { kind: 'answer'; scorer: string; name: string }
  | { kind: 'judge'; name: string }
  | { kind: 'annotator' }
  | { kind: 'key'; path: string };

export interface LabelDraft {
  queueId: string;
  /** What each column holds, by column name. */
  uses: Map<string, ColumnUse>;
  extras?: LabelOptions['extras'];
  /** Each entry holds for all the columns of its scorer. */
  mapping?: (ValueMapping[number] & { scorer: string })[];
}

export function columnUsedAs({ uses }: LabelDraft, kind: ColumnUse['kind']): string | undefined {
  return [...uses].find(([, use]) => use.kind === kind)?.[0];
}

/** Any change resets the mapping and the choice about extras, because they were made for other columns. */
export function withColumnUse({ queueId, uses }: LabelDraft, column: string, use: ColumnUse | undefined): LabelDraft {
  const isSingle = use?.kind === 'annotator' || use?.kind === 'key';
  const others = [...uses].filter(([name, other]) => name !== column && !(isSingle && other.kind === use.kind));
  return { queueId, uses: new Map(use ? [...others, [column, use]] : others) };
}

/** Changing the queue drops the answer columns, because another queue has other scorers. */
export function withQueue({ uses }: LabelDraft, queueId: string): LabelDraft {
  return { queueId, uses: new Map([...uses].filter(([, use]) => use.kind !== 'answer')) };
}

/**
 * Guesses the annotator from a column's name: `ana_tone` holds the answers of "ana" to `tone`. If the name is only the
 * scorer's, the result is empty and the user must fill it in.
 */
export function guessAnnotatorName(column: string, scorer: string): string {
  const splitWords = (text: string): string[] => text.split(/[\s_.:-]+/).filter(Boolean);
  const scorerWords = splitWords(scorer.toLowerCase());
  const rest = splitWords(column).filter((word) => !scorerWords.includes(word.toLowerCase()));
  return rest.length === splitWords(column).length ? column : rest.join(' ');
}

export function toLabelOptions(draft: LabelDraft): LabelOptions {
  const uses = [...draft.uses];
  const annotator_column = columnUsedAs(draft, 'annotator');
  return {
    queue_id: draft.queueId,
    answers: uses.flatMap(([column, use]) =>
      use.kind === 'answer'
        ? {
            column,
            scorer: use.scorer,
            annotator: annotator_column === undefined ? use.name : undefined,
            mapping: draft.mapping?.filter(({ scorer }) => scorer === use.scorer).map(({ from, to }) => ({ from, to })),
          }
        : [],
    ),
    judges: uses.flatMap(([column, use]) => (use.kind === 'judge' ? { column, name: use.name } : [])),
    annotator_column,
    key_column: columnUsedAs(draft, 'key'),
    key_path: uses.flatMap(([, use]) => (use.kind === 'key' && use.path.trim() ? use.path.trim() : []))[0],
    extras: draft.extras,
  };
}
