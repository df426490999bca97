import sql, { type Sql } from 'sql-template-tag';
import { type Json, toNumber } from '../../../domain/json/json.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { textToDouble, textToInt } from '../../../domain/query/as-text.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { toMicrosecondTime } from '../../../domain/time.ts';
import type { Cast, Dialect } from './dialect.ts';

/** This is a piece of SQL whose type is known before it runs. */
export interface SqlValue {
  type: Cast | 'text' | 'time' | 'null';
  sql: Sql;
  /** This is set only for a literal. */
  literal?: Json;
  /** This is set if `$size` counts something other than the characters of the text. */
  size?: Sql;
}

export function jsonValueAt(dialect: Dialect, json: Sql, segments: string[]): SqlValue {
  return { type: 'text', sql: dialect.jsonText(json, segments), size: dialect.jsonSize(json, segments) };
}

export function literalValue(literal: Json): SqlValue {
  if (literal === null) return { type: 'null', sql: sql`NULL`, literal };
  if (typeof literal === 'string') return { type: 'text', sql: sql`${literal}`, literal };
  if (typeof literal === 'boolean') return { type: 'bool', sql: literal ? sql`true` : sql`false`, literal };
  const number = toNumber(literal);
  if (number === undefined)
    throw new Refusal(400, 'A $literal is a string, a number, a boolean or null; for a list use $in.');
  const int = textToInt(stringifyJson(literal));
  return int === null ? { type: 'double', sql: sql`${number}`, literal } : { type: 'int', sql: sql`${int}`, literal };
}

export function castToText(dialect: Dialect, value: SqlValue): Sql {
  switch (value.type) {
    case 'bool':
      return sql`CASE ${value.sql} WHEN true THEN 'true' WHEN false THEN 'false' END`;
    case 'int':
    case 'double':
      return dialect.numberText(value.sql);
    case 'time':
      return dialect.timeText(value.sql);
    default:
      return value.sql;
  }
}

export function castTo(dialect: Dialect, value: SqlValue, type: Cast): SqlValue {
  const keepsItsValue = value.type === type || value.type === 'null' || (value.type === 'bool' && type !== 'bool');
  return { type, sql: keepsItsValue ? value.sql : dialect.cast(castToText(dialect, value), type) };
}

/** Casts values to one type, so that they can be compared. Text is cast to suit the other values. */
export function castToCommonType(dialect: Dialect, values: SqlValue[]): Sql[] {
  const has = (type: SqlValue['type']): boolean => values.some((value) => value.type === type);
  if (has('time')) return values.map((value) => asTime(dialect, value));
  const type = (['double', 'int', 'bool'] as const).find(has);
  return values.map((value) => {
    if (!type || value.type !== 'text') return value.sql;
    // A number written as a string need not be whole to be compared with a whole one.
    return castTo(dialect, value, type === 'int' && value.literal !== undefined ? 'double' : type).sql;
  });
}

function asTime(dialect: Dialect, { type, sql: text, literal }: SqlValue): Sql {
  if (type === 'time' || type === 'null') return text;
  const seconds = typeof literal === 'string' ? textToDouble(literal) : toNumber(literal);
  const time = seconds == null ? typeof literal === 'string' && toMicrosecondTime(literal) : timeOfSeconds(seconds);
  if (!time) throw new Refusal(400, 'A time compares with another time, with Unix seconds or with an ISO 8601 string.');
  return dialect.time(time);
}

/** Seconds outside the years 1900 to 2299 stand for the nearest end of that range, which every engine can hold. */
function timeOfSeconds(seconds: number): string {
  const bounded = Math.min(Math.max(seconds, -2_208_988_800), 10_413_791_999);
  const whole = Math.floor(bounded);
  const micros = Math.min(Math.round((bounded - whole) * 1e6), 999_999);
  return `${new Date(whole * 1000).toISOString().slice(0, 20)}${String(micros).padStart(6, '0')}Z`;
}
