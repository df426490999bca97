import { contract, type NamedRoute } from '../domain/contract/index.ts';

const HEADER = '// Written by `npm run generate` from src/domain/contract. Do not edit.';

/** The source of the app's hooks, by the name of the contract file that they come from. */
export function hookFiles(): Map<string, string> {
  const used = contract.filter(({ route }) => route.hook ?? (route.method === 'GET' && route.reply));
  const files = new Set(used.map(({ file }) => file));
  return new Map(
    Array.from(files, (file) => [
      file,
      source(
        file,
        used.filter((named) => named.file === file),
      ),
    ]),
  );
}

function source(file: string, routes: NamedRoute[]): string {
  const body = routes.map((named) => `/** ${named.route.summary}. */\n${declaration(named)}`).join('\n\n');
  const imports = (from: string, names: string[]): string[] => {
    const needed = names.filter((name) => new RegExp(`\\b${name.replace('type ', '')}\\b`).test(body));
    return needed.length > 0 ? [`import { ${needed.join(', ')} } from '${from}';`] : [];
  };
  return [
    HEADER,
    ...imports(
      `../../../domain/contract/${file}.ts`,
      routes.map(({ name }) => name),
    ),
    ...imports('../../../domain/contract/route.ts', ['type RequestOf']),
    ...imports('../client.ts', ['buildRouteUrl']),
    ...imports('../route-hooks.ts', [
      'type Mutation',
      'type Query',
      'type QueryOptions',
      'useRouteMutation',
      'useRouteQuery',
    ]),
    '',
    body,
  ].join('\n');
}

function declaration({ name, route: { hook, request } }: NamedRoute): string {
  const type = `typeof ${name}`;
  const parameter = `request: RequestOf<${type}>${Object.keys(request.shape).length === 0 ? ' = {}' : ''}`;
  if (!hook) return `export function ${name}Url(${parameter}): string { return buildRouteUrl(${name}, request); }`;
  if ('writes' in hook)
    return `export function ${hook.name}(): Mutation<${type}> { return useRouteMutation(${name}); }`;
  return `export function ${hook.name}(${parameter}, options?: QueryOptions): Query<${type}> {
    return useRouteQuery(${name}, request, options);
  }`;
}
