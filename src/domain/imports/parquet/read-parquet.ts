// The server reads a whole file with this, and the browser the first rows of a large one, for its preview.
import { decompress } from 'fzstd';
import {
  type AsyncBuffer,
  type Compressors,
  parquetMetadataAsync,
  parquetSchema,
  type RowGroup,
  type SchemaTree,
} from 'hyparquet';
import { assembleNested } from 'hyparquet/src/assemble.js';
import { getTreePath } from 'hyparquet/src/schema.js';
import type { JsonObject } from '../../json/json.ts';
import { objectInOrder } from '../../json/key-order.ts';
import { PARQUET_PARSERS, toJson } from './parquet-values.ts';
import { createColumnReader } from './read-column.ts';

const ROWS_AT_ONCE = 64;

/** Yields each row with the share of the file's rows that has been read. Snappy and zstd need no `decompressors`. */
export async function* readParquet(
  file: AsyncBuffer,
  decompressors: Compressors = {},
): AsyncGenerator<{ fields: JsonObject; share: number }> {
  const metadata = await parquetMetadataAsync(file);
  const compressors: Compressors = {
    ZSTD: (bytes, length) => decompress(bytes, new Uint8Array(length)),
    ...decompressors,
  };
  let done = 0;
  for (const group of metadata.row_groups) {
    for await (const fields of readRowGroup(file, parquetSchema(metadata), group, compressors)) {
      yield { fields, share: ++done / Number(metadata.num_rows) };
    }
  }
}

async function* readRowGroup(
  file: AsyncBuffer,
  schema: SchemaTree,
  group: RowGroup,
  compressors: Compressors,
): AsyncGenerator<JsonObject> {
  const leaves = group.columns.map(({ meta_data: chunk, file_path }) => {
    if (!chunk || file_path) throw new Error('its columns are encrypted, or stored in other files');
    const { path_in_schema: pathInSchema, type, codec } = chunk;
    const schemaPath = getTreePath(schema, pathInSchema);
    const { element } = schemaPath.at(-1) ?? schema;
    const decoder = {
      pathInSchema,
      type,
      codec,
      element,
      schemaPath,
      compressors,
      parsers: PARQUET_PARSERS,
      utf8: false,
    };
    return { path: pathInSchema, read: createColumnReader(file, chunk, decoder) };
  });
  for (let left = Number(group.num_rows); left > 0; left -= ROWS_AT_ONCE) {
    const count = Math.min(left, ROWS_AT_ONCE);
    const columns: [string, ArrayLike<unknown>][] = [];
    for (const column of schema.children) {
      const { name } = column.element;
      const parts: Parameters<typeof assembleNested>[0] = new Map();
      for (const { path, read } of leaves) if (path[0] === name) parts.set(path.join('.'), await read(count));
      if (column.children.length > 0) assembleNested(parts, column, PARQUET_PARSERS);
      const values = parts.get(name);
      if (values?.length !== count) throw new Error(`the column "${name}" has too few values`);
      columns.push([name, values]);
    }
    for (let row = 0; row < count; row++)
      yield objectInOrder(columns.map(([name, values]) => [name, toJson(values[row])]));
  }
}
