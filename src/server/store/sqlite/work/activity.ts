import sql from 'sql-template-tag';
import { IMPORTED_PREFIX } from '../../../../domain/accounts/imported.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import type { Activity } from '../../interfaces/work-store.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import type { Connection } from '../connection.ts';
import { slotsSql } from '../items/serving-columns.ts';

export function readActivity(db: Connection, { queue_id: queueId }: QueueKey, since: string, now: string): Activity {
  return {
    claims: db.all(sql`
      SELECT p.item_id, i.position, p.annotator_id, p.claim_expires_at AS expires_at
      FROM ${PROGRESS} AS p INDEXED BY claims_by_expiry CROSS JOIN annotation_queue_items AS i ON i.id = p.item_id
      WHERE p.queue_id = ${queueId} AND p.claim_expires_at > ${now} ORDER BY i.position, p.claim_turn`),
    answers_wanted: db.number(sql`
      SELECT total(items * max(${slotsSql(sql`annotators_per_item`)} - completions, 0))
      FROM item_tallies JOIN annotation_queues ON id = queue_id WHERE queue_id = ${queueId}`),
    recent: db.get<Activity['recent']>(sql`
      SELECT count(*) AS completions, min(submitted_at) AS first_at FROM ${PROGRESS}
      WHERE queue_id = ${queueId} AND counted AND submitted_at > ${since} AND annotator_id NOT LIKE ${`${IMPORTED_PREFIX}%`}`) ?? {
      completions: 0,
      first_at: null,
    },
  };
}
