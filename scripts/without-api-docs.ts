import type { Plugin } from 'vite';

const TEXT = String.raw`(?:'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*")`;
const FIELD_DESCRIPTION = new RegExp(String.raw`\.describe\(\s*${TEXT},?\s*\)`, 'g');
const ROUTE_SUMMARY = new RegExp(String.raw`^  summary:\s*${TEXT},$`, 'gm');

/** Leaves out of the app the descriptions of routes and fields, which only the OpenAPI document shows. */
export function withoutApiDocs(): Plugin {
  return {
    name: 'without-api-docs',
    apply: 'build',
    enforce: 'pre',
    transform(code, id) {
      if (!id.includes('/src/domain/')) return undefined;
      const bare = code.replace(FIELD_DESCRIPTION, '');
      return { code: id.includes('/contract/') ? bare.replace(ROUTE_SUMMARY, '') : bare, map: null };
    },
  };
}
