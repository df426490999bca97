import type { Call } from '../../calls/call.ts';
import type { Comparison } from '../../comparing/candidate-options.ts';
import type { Json, JsonObject } from '../../json/json.ts';
import type { Level } from '../../statistics/krippendorff.ts';
import type { AnswerKey } from '../answer-values.ts';
import type { Bucket } from '../buckets.ts';
import type { BuildResult, DraftFields } from '../draft-fields.ts';
import type { Option } from '../options.ts';

/**
 * Everything that differs between kinds of question. `Q` is the plain data that the kind reads from a schema.
 * No part is optional, so a new kind cannot inherit a wrong default.
 */
export interface QuestionKind<Q> {
  /** The kind's name in the scorer builder. */
  name: string;
  /** Returns the question if the schema is of this kind. */
  recognize(schema: JsonObject): Q | undefined;
  /** Says in a line what the question accepts, such as "Scale, 1 to 5". */
  describe(question: Q): string;
  /** Returns an answer in the words that the annotator saw. */
  formatAnswer(question: Q, value: Json): string;
  /** Returns the options that the schema spells out. */
  listOptions(question: Q): Option[];
  /** Returns the path of the call's field that an answer is about. A queue must show that field. */
  sourceField(question: Q): string | undefined;
  /** Whether an answer can be any text or data, and so may be too long to quote in a line. */
  isFreeForm: boolean;
  checking: Checking<Q>;
  merging: Merging<Q>;
  measuring: Measuring<Q>;
  /** This is null if a judge's scores cannot be compared with the answers. */
  judging: Judging<Q> | null;
  importing: Importing<Q>;
  /** This is null if the answers hold no notes or tags to group into kinds of failure. */
  notes: NoteReading | null;
  /** Says how answers depend on the order of an item's candidates. It is undefined if they do not. */
  comparing(question: Q): Comparison | undefined;
  /** Says which training file the final values can be exported as, if any. Other exports hold answers as they are. */
  trainingUse(question: Q): TrainingUse | undefined;
  drafting: Drafting<Q>;
}

/** A call as somebody may see it, with its refs resolved, and the fields that its item shows. */
export interface ShownCall {
  call: Call;
  fields: string[];
}

/** The checks that JSON Schema cannot express. They are given only answers that satisfy the schema. */
export interface Checking<Q> {
  /** Words a violation of the schema better than the validator does, if it can. It alone is given any value. */
  explainViolation(question: Q, value: Json): string | undefined;
  /** Says in a sentence why the answer is invalid, if it is. */
  findFault(question: Q, value: Json): string | undefined;
  /** Says why the answer does not fit its call. This is null if the call plays no part, which spares loading it. */
  findFaultInCall: CallCheck<Q>['findFault'] | null;
}

/** Declared as a method, as the other parts are, so that the registry can hand out any kind under one type. */
interface CallCheck<Q> {
  findFault(question: Q, value: Json, shown: ShownCall): string | undefined;
}

/** How several people's answers to one item are compared, and become its final value. */
export interface Merging<Q> {
  /** Returns the same key for answers that mean the same. */
  comparisonKey(value: Json): AnswerKey;
  /** Whether two unequal numbers are near enough not to differ. This is null if answers must be equal. */
  areClose: Closeness<Q>['areClose'] | null;
  /** Whether answers that differ call for a ruling. */
  differenceIsDispute: boolean;
  /** How exports name the source of a merged value. A median always exists, while a majority may not. */
  method: 'majority' | 'median' | 'mean_rank';
  /** Merges one or more answers, or returns undefined for a tie. */
  merge(question: Q, values: Json[]): Json | undefined;
}

interface Closeness<Q> {
  areClose(question: Q, a: number, b: number): boolean;
}

/** How answers are counted in a distribution and measured for agreement. */
export interface Measuring<Q> {
  /** Returns the few values that an answer can take, or undefined if they are many. */
  listCategories(question: Q): Option[] | undefined;
  /** Returns the bars of a distribution of these values. Without bars, Results lists the latest answers. */
  listBuckets(question: Q, values: readonly Json[]): Bucket[];
  /** Splits an answer into the parts that are each counted in one bar. */
  splitAnswer(value: Json): Json[];
  hasMean: boolean;
  /** Returns the options, if each is measured and judged as a yes/no question of its own. Tags take them from the answers. */
  listSeparateOptions(question: Q, listAnswers: () => Json[]): Option[] | undefined;
  /** Says how answers, or the picks of one separate option, are rated. It is undefined if they cannot be. */
  ratingScale(question: Q, option?: Json): RatingScale | undefined;
  /** This is null unless answers agree by degrees that no rating can express. */
  similarity: Similarity<Q> | null;
}

export interface Similarity<Q> {
  /** The field of the agreement report that holds the mean over items. */
  figure: 'mean_iou' | 'mean_tau';
  needsCall: boolean;
  /** Compares two or more answers to one item. It returns undefined if they cannot be compared. */
  compare(question: Q, values: Json[], shown: ShownCall | undefined): ItemComparison | undefined;
}

export interface ItemComparison {
  /** The mean similarity of all pairs of answers. */
  mean: number;
  /** For alpha over the item's characters: entry `n` counts the characters that exactly `n` people picked. */
  units?: number[];
}

/** Turns answers into the numbers that agreement statistics work on. */
export interface RatingScale {
  level: Level;
  /** The number of possible ratings. It is undefined for a free number. */
  categories?: number;
  rate: (value: Json) => number | undefined;
}

/** How a judge's output is read as an answer. */
export interface Judging<Q> {
  /** Whether a threshold can turn the judge's numbers into yes and no. */
  allowsThreshold: boolean;
  /** Whether a judge's value may be mapped to this answer. */
  allowsAnswer(question: Q, value: Json): boolean;
  /** Returns undefined if the text fits no answer. `option` is the separate option that the judge was asked about. */
  readText(question: Q, text: string, option: Json | undefined): Json | undefined;
}

/** How a cell of a label file is read as an answer. */
export interface Importing<Q> {
  /** Returns undefined if the cell cannot be read. The schema checks the result afterwards. */
  readCell(question: Q, cell: Json): Json | undefined;
  /** Completes the sentence "This cell is not …". */
  describeExpected(question: Q): string;
}

/** How the annotator's own words are found in an answer. */
export interface NoteReading {
  /** Tags are shared among a queue's annotators, and notes are not. */
  areTags: boolean;
  list(value: Json): string[];
}

export type TrainingUse =
  | { file: 'chat'; field: string }
  /** `listPairs` returns the letters of each better and worse candidate that an answer tells apart. */
  | { file: 'preference'; listPairs: (value: Json) => [string, string][] };

/** How the scorer builder edits the kind. */
export interface Drafting<Q> {
  /** Returns the builder's fields that this question fills in. */
  toFields(question: Q): Partial<DraftFields>;
  /** Returns the fields to fill in when the user switches to this kind from one that built `previous`. */
  startFields(fields: DraftFields, previous: JsonObject | undefined): Partial<DraftFields>;
  buildSchema(fields: DraftFields): BuildResult;
}
