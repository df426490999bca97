// An object's labels are its tags and aliases.
import { LATEST } from '../../../domain/base-objects/tags-and-aliases.ts';
import type { StoredObject } from '../../../domain/base-objects/stored-object.ts';
import { groupBy } from '../../../domain/group-by.ts';
import type { ObjectLabel } from '../../store/interfaces/object-store.ts';
import type { Context } from '../context.ts';
import { requireObject } from './objects.ts';

export async function labelVersion(
  context: Context,
  request: { project_id: string; object_id: string; digest: string },
  { kind, names, on }: { kind: ObjectLabel['kind']; names: string[]; on: boolean },
): Promise<void> {
  const { project_id: projectId, object_id } = request;
  const { digest } = await requireObject(context, { projectId, objectId: object_id, version: request.digest });
  const labels = names.map((name) => ({ kind, name, object_id, digest }));
  await context.store.objects.setLabels(projectId, labels, on);
}

export async function removeAliases(
  { store }: Context,
  { project_id, object_id, aliases }: { project_id: string; object_id: string; aliases: string[] },
): Promise<void> {
  const labels = await store.objects.labels(project_id, [object_id]);
  const toDelete = labels.filter(({ kind, name }) => kind === 'alias' && aliases.includes(name));
  await store.objects.setLabels(project_id, toDelete, false);
}

function listLabelNames(kind: ObjectLabel['kind'], labels: ObjectLabel[]): string[] {
  return [...new Set(labels.filter((label) => label.kind === kind).map((label) => label.name))];
}

export async function listLabels({ store }: Context, projectId: string, kind: ObjectLabel['kind']): Promise<string[]> {
  return listLabelNames(kind, await store.objects.labels(projectId));
}

/** Returns a function that adds its tags and aliases to each of these versions, if the request asks for them. */
export async function loadRequestedLabels(
  { store }: Context,
  request: { project_id: string; include_tags_and_aliases?: boolean | null },
  objects: StoredObject[],
): Promise<(object: StoredObject) => StoredObject> {
  if (!request.include_tags_and_aliases) return (object) => object;
  const versionKey = ({ object_id, digest }: ObjectLabel | StoredObject): string => `${object_id}:${digest}`;
  const objectIds = [...new Set(objects.map((object) => object.object_id))];
  const byVersion = groupBy(await store.objects.labels(request.project_id, objectIds), versionKey);
  return (object) => {
    const labels = byVersion.get(versionKey(object)) ?? [];
    const aliases = [...listLabelNames('alias', labels), ...(object.is_latest ? [LATEST] : [])];
    return { ...object, tags: listLabelNames('tag', labels), aliases };
  };
}
