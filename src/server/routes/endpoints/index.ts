import type { Endpoint } from '../endpoint.ts';
import { accountEndpoints } from './accounts.ts';
import { activityEndpoints } from './activity.ts';
import { annotateEndpoints } from './annotate.ts';
import { callEndpoints } from './calls.ts';
import { chartEndpoints } from './charts.ts';
import { exportEndpoints } from './exports.ts';
import { feedbackEndpoints } from './feedback.ts';
import { fileEndpoints } from './files.ts';
import { flagEndpoints } from './flags.ts';
import { goldEndpoints } from './gold.ts';
import { handshakeEndpoints } from './handshake.ts';
import { importEndpoints } from './imports.ts';
import { ingestEndpoints } from './ingest.ts';
import { itemEndpoints } from './items.ts';
import { jobEndpoints } from './jobs.ts';
import { judgeEndpoints } from './judges.ts';
import { metricEndpoints } from './metrics.ts';
import { noteEndpoints } from './notes.ts';
import { labelEndpoints } from './object-labels.ts';
import { objectEndpoints } from './objects.ts';
import { otlpEndpoints } from './otlp.ts';
import { projectEndpoints } from './projects.ts';
import { queueEndpoints } from './queues.ts';
import { resultEndpoints } from './results.ts';
import { rubricEndpoints } from './rubric.ts';
import { ruleEndpoints } from './rules.ts';
import { rulingEndpoints } from './rulings.ts';
import { signOnEndpoints } from './sign-on.ts';
import { tableEndpoints } from './tables.ts';
import { tagEndpoints } from './tags.ts';
import { teamEndpoints } from './team.ts';
import { threadEndpoints } from './threads.ts';
import { webhookEndpoints } from './webhooks.ts';

export const endpoints: Endpoint[] = [
  ...accountEndpoints,
  ...activityEndpoints,
  ...annotateEndpoints,
  ...callEndpoints,
  ...chartEndpoints,
  ...exportEndpoints,
  ...feedbackEndpoints,
  ...fileEndpoints,
  ...flagEndpoints,
  ...goldEndpoints,
  ...handshakeEndpoints,
  ...importEndpoints,
  ...ingestEndpoints,
  ...itemEndpoints,
  ...jobEndpoints,
  ...judgeEndpoints,
  ...labelEndpoints,
  ...metricEndpoints,
  ...noteEndpoints,
  ...objectEndpoints,
  ...otlpEndpoints,
  ...projectEndpoints,
  ...queueEndpoints,
  ...rubricEndpoints,
  ...resultEndpoints,
  ...ruleEndpoints,
  ...rulingEndpoints,
  ...signOnEndpoints,
  ...tableEndpoints,
  ...tagEndpoints,
  ...teamEndpoints,
  ...threadEndpoints,
  ...webhookEndpoints,
];
