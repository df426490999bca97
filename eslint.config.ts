import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const tests = ['**/*.test.{ts,tsx}', '**/testing/**', 'e2e/**'];
const features = readdirSync('src/web/features').map((name) => `web/features/${name}`);

/** Each folder of `src`, with the folders that it may import besides itself and `domain`. */
const mayImport: Record<string, string[]> = {
  domain: [],
  generate: ['cli'],
  'web/api': [],
  'web/ui': ['web/api'],
  'web/saving': ['web/ui', 'web/api'],
  ...Object.fromEntries(features.map((feature) => [feature, ['web/saving', 'web/ui', 'web/api']])),
  'web/app': ['web/features', 'web/saving', 'web/ui', 'web/api'],
  'server/threads': [],
  'server/formats': [],
  'server/store': ['server/threads'],
  'server/services': ['server/store', 'server/formats', 'server/threads'],
  'server/routes': ['server/services'],
  cli: ['server/routes', 'server/services'],
};

const zones = Object.entries(mayImport).map(([folder, allowed]) => ({
  target: `src/${folder}`,
  from: 'src',
  except: [...new Set([folder, 'domain', ...allowed])].map((name) => `./${name}`),
  message: 'Imports run one way: see docs/architecture.md.',
}));

export default defineConfig(
  { ignores: ['dist', '.cache', 'test-results'] },
  js.configs.recommended,
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/resolver-next': [createNodeResolver()],
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { zones }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  { files: tests, extends: [typescript.configs.recommended] },
  { files: ['src/web/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['src/web/**'],
    ignores: ['src/web/api/**', ...tests],
    rules: {
      'no-restricted-globals': ['error', 'fetch', 'XMLHttpRequest'],
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { group: ['**/api/client.ts', '**/api/route-hooks.ts'], message: 'Use the generated hooks.' },
            {
              group: ['@tanstack/react-query'],
              importNames: ['useQuery', 'useMutation', 'useQueryClient'],
              message: 'Use the generated hooks.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['src/**'],
    ignores: ['src/web/**', 'src/server/store/**', ...tests],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              group: ['better-sqlite3', '**/binding.ts', 'sql-template-tag'],
              message: 'SQL stands only in the store.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['src/**'],
    ignores: ['src/domain/questions/**', 'src/web/ui/questions/kinds/**', ...tests],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "MemberExpression[property.name='kind']:matches([object.name='question'], [object.property.name='question'])",
          message: 'Ask getKind(question) or getKindUi(question), so that every kind has to give an answer.',
        },
      ],
    },
  },
);
