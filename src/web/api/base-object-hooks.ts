import { useCallback, useMemo } from 'react';
import {
  type BaseObjectClass,
  baseObjectClasses,
  type BaseObjectInput,
  type BaseObjectValue,
} from '../../domain/base-objects/registry.ts';
import type { StoredObject } from '../../domain/base-objects/stored-object.ts';
import type { queryObjects } from '../../domain/contract/objects.ts';
import type { RequestOf } from '../../domain/contract/route.ts';
import { describeZodError } from '../../domain/describe-zod-error.ts';
import type { Json } from '../../domain/json/json.ts';
import { objectRef } from '../../domain/refs.ts';
import type { ApiError } from './api-error.ts';
import { useCreateObject, useObjects } from './generated/objects.ts';
import type { Loadable } from './loadable.ts';
import type { QueryOptions } from './route-hooks.ts';

export type BaseObjectInstance<C extends BaseObjectClass> = Omit<StoredObject, 'val'> & {
  ref: string;
  val: BaseObjectValue<C>;
};

export interface BaseObjectInstances<C extends BaseObjectClass> {
  instances: BaseObjectInstance<C>[];
  /** Objects that are stored under this class but fail its schema. Pages report them. */
  invalid: { object: StoredObject; reason: string }[];
}

export function useBaseObjectInstances<C extends BaseObjectClass>(
  className: C,
  request: RequestOf<typeof queryObjects>,
  options?: QueryOptions,
): Loadable<BaseObjectInstances<C>> {
  const filter = { ...request.filter, base_object_classes: [className] };
  const { data, error, refetch } = useObjects({ ...request, filter }, options);
  return { data: useMemo(() => data && parseInstances(className, data.objs), [className, data]), error, refetch };
}

function parseInstances<C extends BaseObjectClass>(className: C, objects: StoredObject[]): BaseObjectInstances<C> {
  const result: BaseObjectInstances<C> = { instances: [], invalid: [] };
  for (const object of objects) {
    const parsed = baseObjectClasses[className].safeParse(object.val);
    const ref = objectRef(object.project_id, object.object_id, object.digest);
    // The class's own schema has parsed it; TypeScript cannot follow that through the generic.
    if (parsed.success) result.instances.push({ ...object, ref, val: parsed.data as BaseObjectValue<C> });
    else result.invalid.push({ object, reason: describeZodError(parsed.error) });
  }
  return result;
}

interface BaseObjectCreator<C extends BaseObjectClass> {
  create: (object: {
    project_id: string;
    object_id: string;
    val: BaseObjectInput<C>;
  }) => Promise<{ ref: string; digest: string }>;
  isPending: boolean;
  error: ApiError | null;
}

export function useCreateBaseObjectInstance<C extends BaseObjectClass>(className: C): BaseObjectCreator<C> {
  const { mutateAsync, isPending, error } = useCreateObject();
  const create: BaseObjectCreator<C>['create'] = useCallback(
    async (object) => {
      // A class's input is JSON once its undefined keys are dropped, which happens when it is sent.
      const obj = { ...object, val: object.val as Json, builtin_object_class: className };
      const { digest } = await mutateAsync({ obj });
      return { digest, ref: objectRef(object.project_id, object.object_id, digest) };
    },
    [className, mutateAsync],
  );
  return { create, isPending, error };
}
