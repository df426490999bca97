// A call may have several feedback rows of one type. It matches a query if the query holds for any one of them, and a
// call with none is read as having one blank row. Each type is bound as deep in the query as it can be, so that
// conditions on different types do not multiply their rows.
import type { Sql } from 'sql-template-tag';
import { groupBy } from '../../../domain/group-by.ts';
import { limits } from '../../../domain/limits.ts';
import { COMPARISONS, type Expression, getOperands, listQueryPaths } from '../../../domain/query/expression.ts';
import { parseFeedbackPath } from '../../../domain/query/feedback-path.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { feedbackField } from './call-fields.ts';
import { compileCondition, joinOperands, type Scope } from './compile-expression.ts';
import type { FeedbackRow } from './dialect.ts';

type Bound = ReadonlyMap<string, FeedbackRow>;

/** Compiles a condition on calls, in which feedback paths may stand beside those that `scope` knows. */
export function compileWithFeedback(root: Expression, projectId: string, scope: Scope): Sql {
  const { dialect } = scope;

  const compile = (node: Expression, bound: Bound): Sql => {
    const unbound = (inner: Expression): string[] => typesIn(inner).filter((type) => !bound.has(type));
    const [type] = unbound(node);
    if (type === undefined) return compileCondition(node, withRows(scope, bound));
    if (node.$or) return joinOperands(node, (operand) => compile(operand, bound));
    if (node.$and) {
      const groups = groupBy(flattenAnd(node), (operand) => unbound(operand).sort().join('\n'));
      const parts = [...groups.values()].map((operands): Expression => ({ $and: operands }));
      const types = parts.flatMap(unbound);
      const shared = types.find((each, at) => types.indexOf(each) !== at);
      if (shared !== undefined) return bind(shared, node, bound);
      if (parts.length > 1) return joinOperands({ $and: parts }, (part) => compile(part, bound));
      if (node.$and.length === 1) return joinOperands(node, (operand) => compile(operand, bound));
    }
    return bind(type, node, bound);
  };

  const bind = (type: string, node: Expression, bound: Bound): Sql => {
    if (bound.size >= limits.entangledFeedbackTypes) {
      throw new Refusal(
        400,
        `One condition ties together more than the limit of ${limits.entangledFeedbackTypes} feedback types.`,
      );
    }
    const condition = (row: FeedbackRow): Sql => compile(node, new Map([...bound, [type, row]]));
    const readsNothingElse = listQueryPaths(node).every((path) => parseFeedbackPath(path)?.type === type);
    // Starting from the feedback table is much faster, but cannot find calls that have no feedback.
    return readsNothingElse && failsOnBlank(node)
      ? dialect.hasFeedback(projectId, type, condition)
      : dialect.withSomeFeedback(projectId, type, bound.size, condition);
  };

  return compile(root, new Map());
}

function withRows(scope: Scope, bound: Bound): Scope {
  return {
    ...scope,
    field: (path) => {
      const feedback = parseFeedbackPath(path);
      const row = feedback && bound.get(feedback.type);
      return row ? feedbackField(scope.dialect, row, path, feedback.segments) : scope.field(path);
    },
  };
}

function typesIn(node: Expression): string[] {
  return [...new Set(listQueryPaths(node).flatMap((path) => parseFeedbackPath(path)?.type ?? []))];
}

function flattenAnd(node: Expression): Expression[] {
  return node.$and?.length ? node.$and.flatMap(flattenAnd) : [node];
}

/**
 * Checks whether the condition is certain to fail when every field is empty. It recognises the usual forms, and returns
 * false for others.
 */
function failsOnBlank(node: Expression): boolean {
  if (node.$and) return node.$and.some(failsOnBlank);
  if (node.$or) return node.$or.every(failsOnBlank);
  const inner = node.$not?.[0] ?? node;
  const [subject, ...others] = getOperands(inner);
  const literals = others.map((operand) => operand.$literal);
  const compares = inner.$in !== undefined || COMPARISONS.some((name) => name in inner);
  if (literals.length === 0 || literals.some((literal) => literal === undefined || literal === null)) return false;
  const { input = subject, to = 'string' } = subject?.$convert ?? {};
  if (input?.$getField === undefined || to === 'exists') return false;
  const isCast = to !== 'string' || literals.some((literal) => typeof literal !== 'string');
  if (compares && isCast) return true;
  if (node.$not) return inner.$eq !== undefined && literals[0] === '';
  return (inner.$eq ?? inner.$in ?? inner.$contains) !== undefined && !literals.includes('');
}
