import type { z } from 'zod';
import { annotationSpec } from './annotation-spec.ts';
import { judge } from './judge.ts';
import { leaderboard } from './leaderboard.ts';

/** The classes that the server validates. To add one, write its file, list it here and run `npm run generate`. */
export const baseObjectClasses = {
  AnnotationSpec: annotationSpec,
  Judge: judge,
  Leaderboard: leaderboard,
};

export type BaseObjectClass = keyof typeof baseObjectClasses;
export type BaseObjectValue<C extends BaseObjectClass> = z.output<(typeof baseObjectClasses)[C]>;
export type BaseObjectInput<C extends BaseObjectClass> = z.input<(typeof baseObjectClasses)[C]>;

export function isBaseObjectClass(name: string): name is BaseObjectClass {
  return Object.hasOwn(baseObjectClasses, name);
}
