import type { Work } from '../../../domain/queues/item.ts';

/** A claim that has expired is no longer anyone's work. */
export function isPresent({ annotation_state, claim_expires_at }: Work): boolean {
  return annotation_state !== 'in_progress' || claim_expires_at !== null;
}

export function isExtra({ annotation_state, counted }: Work): boolean {
  return annotation_state === 'completed' && !counted;
}
