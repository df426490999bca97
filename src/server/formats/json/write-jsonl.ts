import { stringifyJson } from '../../../domain/json/json-text.ts';

export async function* writeJsonl(chunks: AsyncIterable<unknown[]>): AsyncGenerator<string> {
  for await (const rows of chunks) yield rows.map((row) => `${stringifyJson(row)}\n`).join('');
}
