import { Alert, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { shownFields } from '../../../domain/calls/paths.ts';
import { findUnshownCorrectedField } from '../../../domain/questions/correction.ts';
import { type QueueScorer, scorerName } from '../../../domain/queues/queue.ts';
import { withFieldToggled } from './suggested-fields.ts';

export interface ShownFields {
  fields: string[];
  /** Undefined for items that are already in the queue, whose fields cannot change. */
  onChange?: (fields: string[]) => void;
}

/**
 * Warns about each correction question whose source text is not among the display fields, which are all that annotators
 * get.
 */
export function UnshownCorrections({ scorers, fields, onChange }: ShownFields & { scorers: QueueScorer[] }): ReactNode {
  return scorers.map((scorer) => {
    const field = scorer.spec && findUnshownCorrectedField(scorer.spec.field_schema, fields);
    if (!field) return null;
    const show = onChange && (
      <Button size="small" onClick={() => onChange(withFieldToggled(shownFields(fields), field))}>
        Show it
      </Button>
    );
    return (
      <Alert key={scorer.ref} severity="warning" action={show} sx={{ overflowWrap: 'anywhere' }}>
        “<bdi>{scorerName(scorer)}</bdi>” starts from <code>{field}</code>, which is not among the fields shown, so
        annotators would not get that text.{!onChange && ' Allow the whole call, below, to give it to them.'}
      </Alert>
    );
  });
}
