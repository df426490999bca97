import type { z } from 'zod';

/** A kind of data. A mutation that writes a topic refreshes the app's queries that read it. */
export type Topic =
  | 'projects'
  | 'calls'
  | 'objects'
  | 'queues'
  | 'items'
  | 'feedback'
  | 'team'
  | 'session'
  | 'jobs'
  | 'rules'
  | 'webhooks';

/**
 * Who may call a route: `anyone`, anyone with an `account`, someone with at least this role in the request's project,
 * or an `admin`. An annotator may use only their own queues, and the services return only what they may see.
 */
type Access = 'anyone' | 'account' | 'annotator' | 'manager' | 'admin';

export interface Route<Request extends z.ZodObject = z.ZodObject, Response extends z.ZodType = z.ZodType> {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** The path in OpenAPI's form, such as `/annotation_queues/{queue_id}`. */
  path: string;
  summary: string;
  access: Access;
  /**
   * Where the request names its project, if not in `project_id`: within one of its fields, or in `each` entry of a
   * batch, where the service checks them one by one.
   */
  projectIn?: 'obj' | 'table' | 'start' | 'end' | 'each';
  /** Set if the route reads or sets the session cookie. */
  cookie?: true;
  /**
   * The schema of all parameters. Those outside the path go in the JSON body or, if there is no body, in the URL query.
   */
  request: Request;
  response: Response;
  /**
   * Set if the body is not plain JSON. It is one streamed `file`, a multipart `form` with a file, or `bytes` that the
   * endpoint reads according to the headers. A `batch` is JSON in which a value nested too deep is cut off, not
   * refused.
   */
  body?: 'file' | 'form' | 'bytes' | 'batch';
  /**
   * Set if the reply is not one JSON value. With `lines`, an array is sent one element per line under that media type.
   */
  reply?: { lines: string } | { download: string[] };
  /** The generated hook: a query that reads topics, or a mutation that writes some. A download gets a URL instead. */
  hook?: { name: `use${string}` } & ({ reads: Topic[] } | { writes: Topic[] });
}

/** A route's request as the caller writes it. */
export type RequestOf<R extends Route> = z.input<R['request']>;
/** A route's request as the server has it after validation. */
export type ParsedRequestOf<R extends Route> = z.output<R['request']>;
export type ResponseOf<R extends Route> = z.output<R['response']>;

export function defineRoute<const R extends Route>(route: R): R {
  return route;
}

export function pathParameters(route: Route): string[] {
  return Array.from(route.path.matchAll(/\{(\w+)\}/g), ([, name = '']) => name);
}

export function hasJsonBody(route: Route): boolean {
  return (route.method === 'POST' || route.method === 'PUT') && (route.body ?? 'batch') === 'batch';
}

export function isRoute(value: unknown): value is Route {
  return typeof value === 'object' && value !== null && 'method' in value && 'path' in value;
}
