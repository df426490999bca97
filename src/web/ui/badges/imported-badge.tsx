import type { ReactNode } from 'react';
import { isImportedAnnotator } from '../../../domain/accounts/imported.ts';
import type { Person } from '../../../domain/common-schemas.ts';
import { Badge } from './badge.tsx';

/** Marks an annotator whose answers came from a file. */
export function ImportedBadge({ annotator }: { annotator: Pick<Person, 'id'> }): ReactNode {
  return isImportedAnnotator(annotator.id) && <Badge title="These answers came from a file">Imported</Badge>;
}
