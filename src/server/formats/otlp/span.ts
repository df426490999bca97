// This file parses one span of OTLP's JSON form, in every spelling that exporters and protobuf's JSON printers use.
import { z } from 'zod';
import { jsonObject } from '../../../domain/common-schemas.ts';
import { ExactNumber } from '../../../domain/json/json.ts';
import { parseKeyValues } from './key-values.ts';

const NANOS_PER_MILLISECOND = 1_000_000n;

/** Parses an id to lower-case hex. The empty id and the all-zero id both mean none, and become null. */
export function optionalId(bytes: number): z.ZodType<string | null> {
  const hex = new RegExp(`^[\\da-f]{${bytes * 2}}$`, 'i');
  const base64 = new RegExp(`^[\\w+/-]{${Math.ceil((bytes * 4) / 3)}}={0,2}$`);
  return z
    .string()
    .refine((id) => id === '' || hex.test(id) || base64.test(id), `Expected ${bytes} bytes in hex or base64`)
    .nullish()
    .transform((id) => {
      const digits = id ? Buffer.from(id, hex.test(id) ? 'hex' : 'base64').toString('hex') : '';
      return /^0*$/.test(digits) ? null : digits;
    });
}

function requiredId(bytes: number): z.ZodType<string> {
  return optionalId(bytes).pipe(z.string('Expected an id that is not empty or all zeros'));
}

/** Parses nanoseconds since 1970 to their digits. */
export const nanoseconds = z.preprocess(
  (value) => (value instanceof ExactNumber || typeof value === 'number' ? wholeDigits(value) : (value ?? '0')),
  z.string().regex(/^\d{1,20}$/, 'Expected nanoseconds since 1970'),
);

/** Parses nanoseconds since 1970 to the time format of a call. Zero means none. */
const optionalTime = nanoseconds.transform((digits) => {
  const nanos = BigInt(digits);
  if (nanos === 0n) return null;
  const second = new Date(Number(nanos / NANOS_PER_MILLISECOND)).toISOString().slice(0, 19);
  return `${second}.${digits.padStart(9, '0').slice(-9, -3)}Z`;
});

function wholeDigits(value: number | ExactNumber): string {
  const written = String(value);
  return /^\d+$/.test(written) ? written : Number(written).toFixed(0);
}

export const text = z
  .string()
  .nullish()
  .transform((value) => value ?? '');

export const attributes = z
  .array(jsonObject)
  .nullish()
  .transform((list) => parseKeyValues(list));

const statusCode = z
  .unknown()
  .optional()
  .transform((code) => {
    if (code === 2 || code === 'STATUS_CODE_ERROR') return 'error';
    return code === 1 || code === 'STATUS_CODE_OK' ? 'ok' : 'unset';
  });

const event = z.object({ name: text, attributes });
export type SpanEvent = z.infer<typeof event>;

export const span = z.object({
  traceId: requiredId(16),
  spanId: requiredId(8),
  parentSpanId: optionalId(8),
  name: text,
  startTimeUnixNano: optionalTime.pipe(z.string('Expected a start time')),
  endTimeUnixNano: optionalTime,
  attributes,
  events: z.array(event).nullish(),
  status: z.object({ code: statusCode, message: text }).nullish(),
});
export type Span = z.infer<typeof span>;
