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
  /** A digest, `latest`, `v<N>` or an alias. */
  version: string;
  /** Which is meant where an op and an object share the name; by default the object. */
  kind?: StoredObject['kind'];
}

/** A tag or an alias on one version. */
export interface ObjectLabel {
  kind: 'tag' | 'alias';
  name: string;
  object_id: string;
  digest: string;
}

/** An op and an object may share a name, as the Python SDK's scorers do. Each has its own versions and latest. */
export interface ObjectStore {
  /** Adds a version unless its digest is there, and makes it the latest. Refuses a name that another class has. */
  save(object: NewObject, actor: ActorAndTime): Promise<void>;
  /** Deleted versions too. */
  read(key: ObjectKey): Promise<StoredObject | undefined>;
  /** Their labels go with them, and the newest version that is left becomes the latest. */
  delete(projectId: string, objectId: string, digests: string[], now: string): Promise<void>;
  query(query: ParsedRequestOf<typeof queryObjects>): Promise<StoredObject[]>;
  /** Puts labels on or takes them off. An alias that is put on leaves any other version of its object. */
  setLabels(projectId: string, labels: ObjectLabel[], on: boolean): Promise<void>;
  /** Those of these objects, or else of the whole project, by name. */
  labels(projectId: string, objectIds?: string[]): Promise<ObjectLabel[]>;
}
