// What the tab shows, as the URL holds it. Whatever the URL says that this queue does not have is ignored.
import { z } from 'zod';
import { jsonValue } from '../../../domain/common-schemas.ts';
import { sameJson } from '../../../domain/json/json.ts';
import { stringifyJson, tryParseJson } from '../../../domain/json/json-text.ts';
import { textToDouble } from '../../../domain/query/as-text.ts';
import type { Option } from '../../../domain/questions/options.ts';
import type { Pairing } from '../../../domain/results/judge-reading.ts';
import { selection } from '../../../domain/results/selection.ts';
import type { SheetScorer } from '../../../domain/results/sheet.ts';

const opened = z.object({ title: z.string(), selection });
export type OpenedItems = z.infer<typeof opened>;

export function parseOpenedItems(params: URLSearchParams): OpenedItems | undefined {
  return opened.safeParse(tryParseJson(params.get('items') ?? '')).data;
}

const mapped = z.tuple([z.string(), jsonValue]);

export function mappingParam(mapping: Pairing['mapping']): string[] {
  return mapping.map(({ from, to }) => stringifyJson([from, to]));
}

/** The path is empty until a judge is chosen. */
export function parsePairing(params: URLSearchParams, scorer: SheetScorer, options: Option[]): Pairing {
  const given = tryParseJson(params.get('option') ?? '');
  return {
    scorer_ref: scorer.ref,
    option: (options.find(({ value }) => sameJson(value, given)) ?? options[0])?.value,
    path: params.get('judge') ?? '',
    mapping: params.getAll('map').flatMap((text) => {
      const { data: entry } = mapped.safeParse(tryParseJson(text));
      return entry ? [{ from: entry[0], to: entry[1] }] : [];
    }),
    threshold: textToDouble(params.get('threshold') ?? '') ?? undefined,
  };
}
