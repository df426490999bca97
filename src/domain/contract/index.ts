import * as accounts from './accounts.ts';
import * as activity from './activity.ts';
import * as annotate from './annotate.ts';
import * as bulkRulings from './bulk-rulings.ts';
import * as callGrid from './call-grid.ts';
import * as calls from './calls.ts';
import * as charts from './charts.ts';
import * as exports from './exports.ts';
import * as feedback from './feedback.ts';
import * as files from './files.ts';
import * as flags from './flags.ts';
import * as gold from './gold.ts';
import * as handshake from './handshake.ts';
import * as imports from './imports.ts';
import * as ingest from './ingest.ts';
import * as itemGrid from './item-grid.ts';
import * as items from './items.ts';
import * as jobs from './jobs.ts';
import * as judges from './judges.ts';
import * as labels from './labels.ts';
import * as metrics from './metrics.ts';
import * as notes from './notes.ts';
import * as objects from './objects.ts';
import * as otlp from './otlp.ts';
import * as projects from './projects.ts';
import * as queues from './queues.ts';
import * as results from './results.ts';
import { isRoute, type Route } from './route.ts';
import * as rubric from './rubric.ts';
import * as rules from './rules.ts';
import * as rulings from './rulings.ts';
import * as signOn from './sign-on.ts';
import * as tables from './tables.ts';
import * as tags from './tags.ts';
import * as team from './team.ts';
import * as threads from './threads.ts';
import * as webhooks from './webhooks.ts';

/** The routes by file name, which also names the generated hooks' file and the OpenAPI tag. */
const byFile: Record<string, Record<string, unknown>> = {
  accounts,
  activity,
  annotate,
  'bulk-rulings': bulkRulings,
  'call-grid': callGrid,
  calls,
  charts,
  exports,
  feedback,
  files,
  flags,
  gold,
  handshake,
  imports,
  ingest,
  'item-grid': itemGrid,
  items,
  jobs,
  judges,
  labels,
  metrics,
  notes,
  objects,
  otlp,
  projects,
  queues,
  results,
  rubric,
  rules,
  rulings,
  'sign-on': signOn,
  tables,
  tags,
  team,
  threads,
  webhooks,
};

export interface NamedRoute {
  file: string;
  name: string;
  route: Route;
}

/** Every route that Heddle answers. */
export const contract: NamedRoute[] = Object.entries(byFile).flatMap(([file, members]) =>
  Object.entries(members)
    .flatMap(([name, route]) => (isRoute(route) ? [{ file, name, route }] : []))
    .sort((a, b) => (a.name < b.name ? -1 : 1)),
);
