import { createHash } from 'node:crypto';
import { v7 as uuid } from 'uuid';
import { increaseCount } from '../../../domain/counts.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { convertLogToEvent, type LogEvent } from '../../formats/otlp/log-events.ts';
import { LOGS } from '../../formats/otlp/spellings.ts';
import type { StoredEvent } from '../../store/interfaces/span-store.ts';
import type { Context } from '../context.ts';
import { joinStoredSpans } from './join-events.ts';
import { type OtlpExport, receiveExport } from './receive-export.ts';

/** Keeps the message events among the log records, joins them to the spans that are stored, and returns the response. */
export function recordLogs(context: Context, sent: OtlpExport): Promise<Uint8Array> {
  const repeats = new Map<string, number>();
  return receiveExport(context, sent, LOGS, async (projectId, records) => {
    const converted = records.map(({ record }) => convertLogToEvent(record));
    const events = converted.flatMap((one) => ('error' in one ? [] : toStoredEvent(one, repeats)));
    if (events.length > 0) {
      await context.store.spans.addEvents(projectId, events, context.now());
      await joinStoredSpans(context, projectId, [...new Set(events.map((event) => event.span_id))]);
    }
    return converted.flatMap((one) => ('error' in one ? one.error : []));
  });
}

/** A conversation may say the same thing twice at one time, so equal events of one request are numbered. */
function toStoredEvent({ traceId, spanId, time, event }: LogEvent, repeats: Map<string, number>): StoredEvent {
  const text = stringifyJson(event);
  const digest = createHash('sha256').update(`${traceId} ${spanId} ${time} ${text}`).digest('base64url');
  increaseCount(repeats, digest);
  const id = `${digest} ${repeats.get(digest) ?? 0}`;
  return { span_id: spanId, trace_id: traceId, id, sort_key: `${time} ${uuid()}`, event: text };
}
