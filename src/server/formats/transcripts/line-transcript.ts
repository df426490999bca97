// In some transcripts each row is one step of a conversation. The first pass gathers a conversation's rows on disk,
// and the second makes its call when it meets the first of them.
import type { Findings } from '../../../domain/contract/imports.ts';
import type { JsonObject } from '../../../domain/json/json.ts';
import { parseJson, stringifyJson } from '../../../domain/json/json-text.ts';
import { increment } from '../derive-call-id.ts';
import type { DiskMap } from '../disk-map.ts';
import { convertRecords, type LoggedRecord, type Warn } from '../records/record-format.ts';
import { asObject, type TraceFormat } from '../traces/trace-format.ts';

/** A longer conversation becomes several calls of one thread, so that each fits the limit on a call. */
const MAX_PART_LENGTH = 4_000_000;

interface TranscriptReader {
  source: Findings['source'];
  recognises: (row: JsonObject) => boolean;
  /** A row that names no conversation belongs to the one before it, or else to the first. */
  getConversationId: (row: JsonObject) => string | undefined;
  /** Returns the row without what other rows repeat, or undefined if that is all of it. */
  trim?: (row: JsonObject) => JsonObject | undefined;
  read: (rows: JsonObject[], warn: Warn) => LoggedRecord;
}

export function defineLineTranscript(reader: TranscriptReader): TraceFormat {
  const { source, recognises, getConversationId, trim = (row: JsonObject): JsonObject => row, read } = reader;
  return {
    source,
    columns: [],
    times: [],
    recognises,
    remember: (row, memory) => {
      const position = increment(memory, 'checked');
      const conversation = findConversation(getConversationId(row), memory);
      const kept = trim(row);
      if (!kept) return;
      const text = stringifyJson(kept);
      const part = Math.floor(increment(memory, `length ${conversation}`, text.length) / MAX_PART_LENGTH);
      const key = `${part} ${conversation}`;
      const count = increment(memory, `count ${key}`);
      memory.update(`row ${count} ${key}`, () => text);
      if (count === 1) memory.update(`opens ${position}`, () => key);
    },
    toCalls: (_, context) => {
      const { memory } = context;
      const key = memory.get(`opens ${increment(memory, 'stored')}`);
      if (key === undefined) return [];
      const rows = Array.from({ length: Number(memory.get(`count ${key}`)) }, (_, at) =>
        asObject(parseJson(memory.get(`row ${at + 1} ${key}`) ?? '{}')),
      );
      return convertRecords(context, (warn) => {
        if (!key.startsWith('0 ')) warn('This conversation is too long for one call, so it goes on in another.');
        return read(rows, warn);
      });
    },
  };
}

/** The first conversation's key is empty, since rows may come before the one that names it. */
function findConversation(id: string | undefined, memory: DiskMap): string {
  if (id === undefined) return memory.get('current') ?? '';
  const first = memory.update('first', (known) => known ?? id);
  return memory.update('current', () => (id === first ? '' : id));
}

/** Returns the times of the first and the last row that have one. */
export function findTimeSpan(rows: JsonObject[]): Pick<LoggedRecord, 'started_at' | 'ended_at'> {
  const timed = rows.filter(({ timestamp }) => timestamp);
  return { started_at: timed[0]?.timestamp, ended_at: timed.at(-1)?.timestamp };
}
