import { Readable } from 'node:stream';
import type { Call } from '../../../domain/calls/call.ts';
import type { BrokenRows, ImportOptions, ImportPreview } from '../../../domain/contract/imports.ts';
import { hasSomethingToRead } from '../../../domain/imports/split-row.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { takeFirst } from '../../formats/rows.ts';
import type { FileCall } from '../../formats/traces/trace-format.ts';
import type { Context } from '../context.ts';
import { withImportRows } from './open-import.ts';
import { planImport } from './plan-import.ts';
import { emptyFileRefusal, convertRowsToCalls, noteRow } from './row-calls.ts';
import { withTemporaryCopy } from './temporary-copy.ts';
import { withTemporaryMap } from '../../store/sqlite/temporary-map.ts';

/** A preview runs beside annotators' requests, so it reads no further than this, however much it is sent. */
const MAX_BYTES = 16 * 1024 * 1024;
const MAX_ROWS = 1000;
const MAX_SAMPLES = 10;
const MAX_SAMPLED_LENGTH = 1_000_000;

/**
 * Reads a file's first rows just as an import would. It keeps no state, so any server can handle the import that
 * follows.
 */
export function previewImport(
  context: Context,
  { file: body, ...options }: ImportOptions & { partial: boolean; file: Readable },
): Promise<ImportPreview> {
  return withTemporaryCopy(body, (path) =>
    withImportRows(path, { ...options, maxBytes: MAX_BYTES }, (file) =>
      withTemporaryMap(async (memory) => {
        const rows = await takeFirst(file.rows(), MAX_ROWS);
        if (rows.length === 0 && !options.partial) throw emptyFileRefusal(file.reading);
        const plan = await planImport(file.reading, Readable.from(rows), options, { now: context.now(), memory });
        const broken: BrokenRows = { count: 0, first: [] };
        const partly_read: BrokenRows = { count: 0, first: [] };
        const samples: ImportPreview['samples'] = [];
        let length = 0;
        for await (const { line, fields, calls } of convertRowsToCalls(Readable.from(rows), plan, broken)) {
          for (const { warning } of calls) if (warning) noteRow(partly_read, line, warning);
          for (const call of calls.map(toPreviewCall)) {
            const hasRoom = samples.length < MAX_SAMPLES && length < MAX_SAMPLED_LENGTH;
            if (!hasRoom || !(plan.mapping ?? hasSomethingToRead(call))) continue;
            samples.push({ line, call, row: plan.mapping && fields });
            length += stringifyJson(call).length;
          }
        }
        const { source, mapping, columns } = plan;
        const warnings = [...(file.warnings ?? []), ...(plan.warnings ?? [])];
        const choices = { top_lines: file.topLines, record_choices: file.recordChoices };
        return { ...file.reading, source, mapping, columns, broken, partly_read, warnings, ...choices, samples };
      }),
    ),
  );
}

function toPreviewCall({ start, end }: FileCall): Call {
  const { id, project_id, op_name, trace_id, started_at, inputs, attributes } = start;
  return {
    ...{ id, project_id, op_name, trace_id, started_at, inputs, attributes },
    display_name: start.display_name ?? null,
    parent_id: start.parent_id ?? null,
    thread_id: start.thread_id ?? null,
    turn_id: start.turn_id ?? null,
    ended_at: end?.ended_at ?? null,
    output: end?.output ?? null,
    exception: end?.exception ?? null,
    summary: end?.summary ?? {},
    ...{ wb_user_id: null, wb_run_id: null, wb_run_step: null, wb_run_step_end: null, deleted_at: null },
  };
}
