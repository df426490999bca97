import type { StoredObject } from '../../../domain/base-objects/stored-object.ts';
import type { queryObjects } from '../../../domain/contract/objects.ts';
import type { ParsedRequestOf } from '../../../domain/contract/route.ts';
import type { ActorAndTime } from './arguments.ts';

export type NewObject = Pick<
  StoredObject,
  'project_id' | 'object_id' | 'digest' | 'kind' | 'base_object_class' | 'leaf_object_class' | 'val'
>;

export interface ObjectKey {
  projectId: string;
  objectId: string;
  /** The version is a digest, `latest`, `v<N>` or an alias. */
  version: string;
  /** This chooses between an op and an object with the same name. The default is the object. */
  kind?: StoredObject['kind'];
}

/** A label is a tag or an alias on one version of an object. */
export interface ObjectLabel {
  kind: 'tag' | 'alias';
  name: string;
  object_id: string;
  digest: string;
}

/**
 * An op and an object may share a name, as the Python SDK's scorers do. Each has its own versions and its own latest
 * version.
 */
export interface ObjectStore {
  /**
   * Adds a version unless its digest exists, and makes it the latest. Refuses a name that belongs to an object of
   * another class.
   */
  save(object: NewObject, actor: ActorAndTime): Promise<void>;
  /** Returns the version even if it has been deleted. */
  read(key: ObjectKey): Promise<StoredObject | undefined>;
  /** Deletes versions and their labels. If the latest is deleted, the newest remaining version becomes the latest. */
  delete(projectId: string, objectId: string, digests: string[], now: string): Promise<void>;
  query(query: ParsedRequestOf<typeof queryObjects>): Promise<StoredObject[]>;
  /** Adds labels, or removes them if `on` is false. Adding an alias removes it from any other version of its object. */
  setLabels(projectId: string, readLabels: ObjectLabel[], on: boolean): Promise<void>;
  /** Returns the labels of these objects, or else of the whole project, sorted by name. */
  labels(projectId: string, objectIds?: string[]): Promise<ObjectLabel[]>;
}
