import * as routes from '../../../domain/contract/handshake.ts';
import type { JsonObject } from '../../../domain/json/json.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { type Endpoint, implement } from '../endpoint.ts';

/** This is the entity of a project that an SDK names without one. */
const DEFAULT_ENTITY = 'local';

export const handshakeEndpoints: Endpoint[] = [
  implement(routes.readServerInfo, () => ({
    min_required_weave_python_version: '0.0.0',
    trace_server_version: '1.0.0',
  })),
  // The query is recognised by its text, because an SDK need not name its operation. Any project is accepted, since its
  // first write creates it.
  implement(routes.answerGraphql, ({ user }, { query, variables }): { data: JsonObject } => {
    const name = variables?.name ?? null;
    if (/\bupsertModel\b/.test(query)) return { data: { upsertModel: { model: { name, description: null } } } };
    if (/\bviewer\b/.test(query)) {
      return { data: { viewer: { username: user.name, defaultEntity: { name: DEFAULT_ENTITY } } } };
    }
    if (/\bproject\s*\(/.test(query)) return { data: { project: { name } } };
    const message = "Heddle answers only the GraphQL of an SDK's init: viewer, project and upsertModel.";
    throw new Refusal(400, message, { errors: [{ message }] });
  }),
];
