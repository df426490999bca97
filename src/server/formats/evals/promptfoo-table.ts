// This file reads promptfoo's CSV: the test's variables, and then a column of replies for each provider and prompt.
// The verdict is written around the reply in older versions, and in the columns after it in newer ones.
import type { Json, JsonObject } from '../../../domain/json/json.ts';
import { tryParseJson } from '../../../domain/json/json-text.ts';
import { defineRecordFormat, keepRow, type LoggedRecord } from '../records/record-format.ts';
import { asObject, asOptionalText, omitColumns } from '../traces/trace-format.ts';
import { listVerdicts } from './promptfoo.ts';

const REPLY_COLUMN = /^\[(.+?)\] (.*)$/s;
/** A repeated column's name has a number at its end. */
const VERDICT_COLUMN = /^(Reasoning|Status|Score|Named Scores|Grader Reason|Comment)(?:_\d+)?$/;
const LEADING_VERDICT = /^\[(PASS|FAIL|ERROR)\](?: \((-?[\d.]+|undefined)(?:, (.*))?\)(?=\r?\n|$))?\s*/;
const TRAILING_REASON = /(?:^|\r?\n\r?\n)(?:Pass|Fail) Reason: /g;

export const promptfooTable = defineRecordFormat({
  source: 'promptfoo',
  recognises: (row) =>
    Object.entries(row).some(
      ([name, cell]) =>
        REPLY_COLUMN.test(name) && (LEADING_VERDICT.test(asOptionalText(cell) ?? '') || 'Grader Reason' in row),
    ),
  read: (row, warn) => {
    const vars: JsonObject = {};
    const others: JsonObject = {};
    const replies: JsonObject[] = [];
    for (const [name, cell] of Object.entries(row)) {
      const [reply, field] = [replies.at(-1), VERDICT_COLUMN.exec(name)?.[1]];
      if (REPLY_COLUMN.test(name)) replies.push({ column: name, cell });
      else if (reply && field) reply[field] = cell;
      else (reply || name === 'Description' || name.startsWith('__') ? others : vars)[name] = cell;
    }
    const given = replies.filter(({ cell, Status }) => asOptionalText(cell) ?? asOptionalText(Status));
    return given.length > 0 ? given.map((reply) => readReply(reply, vars, others)) : keepRow(row, warn);
  },
});

function readReply(reply: JsonObject, inputs: JsonObject, others: JsonObject): LoggedRecord {
  const [, provider = '', prompt = ''] = REPLY_COLUMN.exec(asOptionalText(reply.column) ?? '') ?? [];
  const { text, ...verdict } = 'Status' in reply ? readColumns(reply) : readCell(reply);
  const failed = verdict.status === 'ERROR';
  const isGraded = verdict.status === 'PASS' || verdict.status === 'FAIL';
  const notes = omitColumns(reply, ['column', 'cell', 'Status', 'Score', 'Named Scores', 'Grader Reason', 'Comment']);
  return {
    identity: reply.column,
    inputs,
    output: failed ? null : text,
    exception: failed ? (asOptionalText(text) ?? asOptionalText(verdict.reason) ?? 'Error') : undefined,
    attributes: { ...others, ...notes, provider, prompt },
    scores: isGraded
      ? listVerdicts(verdict.status === 'PASS', tryParseJson(verdict.score ?? ''), verdict.named, verdict.reason, {
          comment: reply.Comment ?? null,
        })
      : [],
  };
}

interface GradedReply {
  text: string;
  status: Json | undefined;
  score: string | undefined;
  named: JsonObject;
  reason: Json | undefined;
}

function readColumns(reply: JsonObject): GradedReply {
  return {
    text: asOptionalText(reply.cell) ?? '',
    status: reply.Status,
    score: asOptionalText(reply.Score),
    named: asObject(reply['Named Scores']),
    reason: reply['Grader Reason'],
  };
}

function readCell(reply: JsonObject): GradedReply {
  const cell = asOptionalText(reply.cell) ?? '';
  const [verdict = '', status, score, named = ''] = LEADING_VERDICT.exec(cell) ?? [];
  const rest = cell.slice(verdict.length);
  const reason = [...rest.matchAll(TRAILING_REASON)].at(-1);
  const pairs = [...named.matchAll(/(.+?): (-?[\d.]+)(?:, |$)/gy)];
  return {
    text: rest.slice(0, reason?.index),
    status,
    score,
    named: Object.fromEntries(pairs.map(([, name = '', value]) => [name, Number(value)])),
    reason: reason ? rest.slice(reason.index + reason[0].length) : reply['Grader Reason'],
  };
}
