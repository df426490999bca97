import type { ReactElement } from 'react';
import type { CheckedWork } from '../../../domain/queues/missing-answers.ts';
import { Badge } from '../../ui/badges/badge.tsx';

/** Says whether any of this work lacks answers, has had some changed, or waits for a follow-up. */
export function WorkBadges({ work }: { work: CheckedWork[] }): ReactElement {
  return (
    <>
      {work.some((one) => one.missing_scorer_refs.length > 0) && (
        <Badge tone="danger" title="Completed, but a required answer is missing">
          Incomplete
        </Badge>
      )}{' '}
      {work.some((one) => one.ask) && (
        <Badge title="The questions have changed, and its author has yet to answer the new ones">Follow-up</Badge>
      )}{' '}
      {work.some((one) => one.changed_scorer_refs.length > 0) && (
        <Badge tone="warning" title="An answer was written through the feedback API after the item was completed">
          Changed
        </Badge>
      )}
    </>
  );
}
