import type { StoredObject } from '../../../domain/base-objects/stored-object.ts';
import { groupBy } from '../../../domain/group-by.ts';
import type { NewObject } from '../interfaces/object-store.ts';
import { nameTakenByClass } from '../refusals.ts';

export type ObjectVersion = Pick<StoredObject, 'digest' | 'kind' | 'is_latest' | 'base_object_class' | 'deleted_at'>;

/** All versions of a name that are not deleted must have one class. `versions` are those of the object's name and kind. */
export function checkObjectClass(
  object: Pick<NewObject, 'object_id' | 'base_object_class'>,
  versions: Pick<ObjectVersion, 'base_object_class' | 'deleted_at'>[],
): void {
  const other = versions.find(
    (version) => !version.deleted_at && version.base_object_class !== object.base_object_class,
  );
  if (other) throw nameTakenByClass(object.object_id, other.base_object_class);
}

/**
 * Chooses the newest remaining version for an op or object whose latest was deleted. `versions` are all those of one
 * name, oldest first.
 */
export function chooseNewLatestVersions(versions: ObjectVersion[]): ObjectVersion[] {
  const remaining = versions.filter((version) => !version.deleted_at);
  return [...groupBy(remaining, (version) => version.kind).values()].flatMap((sameKind) =>
    sameKind.some((version) => version.is_latest) ? [] : sameKind.slice(-1),
  );
}
