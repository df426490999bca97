// One request to a pinned store, its reply, and the rule by which today's reply is compared with the released one.
import { parse } from 'csv-parse/sync';
import { isJsonObject, type Json } from '../../src/domain/json/json.ts';
import { parseJson } from '../../src/domain/json/json-text.ts';
import { Client } from '../../src/server/testing/client.ts';
import { readPinned, type StoreKind } from './pinned-releases.ts';
import type { Clients, Person } from './seed-queues.ts';

export interface Read {
  person: Person;
  method: string;
  path: string;
  fields: object;
}

/** A CSV file's body is its rows by column name, and any other file's is its bytes in base64. */
export interface Reply {
  status: number;
  columns?: string[];
  body: Json;
}

export type RecordedRead = Read & { reply: Reply };

/** These fields hold users' own data, in which a further key is a change rather than a new field. */
const USERS_DATA = ['answers', 'attributes', 'inputs', 'output', 'payload', 'val', 'vals', 'value'];

/** These change with every millisecond that passes, so only their type is compared. */
const PACE = ['per_hour', 'seconds_left'];

export function loadReads(release: string, store: StoreKind): RecordedRead[] {
  const lines = readPinned(release, `${store}-reads.jsonl`).trimEnd().split('\n');
  return lines.map((line) => parseJson(line) as unknown as RecordedRead);
}

export function describeRead({ person, method, path, fields }: Read): string {
  return `${method} ${path} ${JSON.stringify(fields)} as ${person}`;
}

export async function sendRead(people: Clients, { person, method, path, fields }: Read): Promise<Reply> {
  let copy!: Response;
  const client = new Client(async (url, init) => {
    const response = await people[person].fetch(url, init);
    copy = response.clone();
    return response;
  });
  const { status, body } = await client.send(method, path, fields);
  if (typeof body !== 'string') return { status, body };
  if (!copy.headers.get('Content-Type')?.includes('csv')) {
    return { status, body: Buffer.from(await copy.arrayBuffer()).toString('base64') };
  }
  return { status, columns: parse(body, { bom: true })[0], body: parse(body, { bom: true, columns: true }) };
}

function dropNewFields(today: Json, released: Json | undefined): Json {
  if (Array.isArray(today) && Array.isArray(released)) return today.map((one, at) => dropNewFields(one, released[at]));
  if (!isJsonObject(today) || !isJsonObject(released)) return today;
  return Object.fromEntries(
    Object.entries(today)
      .filter(([key]) => Object.hasOwn(released, key))
      .map(([key, value]) => {
        if (USERS_DATA.includes(key)) return [key, value];
        if (PACE.includes(key) && typeof value === typeof released[key]) return [key, released[key]];
        return [key, dropNewFields(value, released[key])];
      }),
  );
}

/** Today's reply without the fields and columns that were added since. What is left must equal the released reply. */
export function withoutAdditions(today: Reply, released: Reply): Reply {
  return {
    status: today.status,
    columns: today.columns?.filter((name) => released.columns?.includes(name)),
    body: dropNewFields(today.body, released.body),
  };
}
