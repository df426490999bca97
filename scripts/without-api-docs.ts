import type { Plugin } from 'vite';

const TEXT = String.raw`(?:'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*")`;
const FIELD_DESCRIPTION = new RegExp(String.raw`\.describe\(\s*${TEXT},?\s*\)`, 'g');
const ROUTE_SUMMARY = new RegExp(String.raw`^  summary:\s*${TEXT},$`, 'gm');

const ROUTE = /= (defineRoute\(\{\n[^]*?\n\}\));/g;
const JSON_SCHEMA_WRITER = /\/zod\/v4\/core\/(?:to-json-schema|json-schema-processors)\.js$/;
const EXPORTED_NAME = /^export (?:function|const) (\w+)/gm;

/**
 * Leaves out of the app what only the OpenAPI document needs: the descriptions of routes and fields, the routes that the
 * app never calls, and zod's writer of JSON Schema.
 */
export function withoutApiDocs(): Plugin {
  return {
    name: 'without-api-docs',
    apply: 'build',
    enforce: 'pre',
    transform(code, id) {
      if (JSON_SCHEMA_WRITER.test(id)) {
        const stubs = Array.from(code.matchAll(EXPORTED_NAME), ([, name = '']) => `export const ${name} = () => {};`);
        return { code: stubs.join('\n'), map: null };
      }
      if (!id.includes('/src/domain/')) return undefined;
      const bare = code.replace(FIELD_DESCRIPTION, '');
      return {
        code: id.includes('/contract/')
          ? bare.replace(ROUTE_SUMMARY, '').replace(ROUTE, '= /* @__PURE__ */ (() => $1)();')
          : bare,
        map: null,
      };
    },
  };
}
