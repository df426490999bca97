import { Refusal } from '../../../../domain/refusal.ts';
import type { Connection } from '../connection.ts';

interface Write {
  work: () => unknown;
  resolve: (result: unknown) => void;
  reject: (error: unknown) => void;
}

/**
 * Commits the writes of one event-loop turn in one transaction, so that they share one disk sync. Each promise resolves
 * after that commit. A `work` may run twice, so it must change nothing but the database.
 */
export function groupCommits(db: Connection): <Result>(work: () => Result) => Promise<Result> {
  const waiting: Write[] = [];
  const commit = (group: Write[]): void => {
    try {
      const results = db.write(() => group.map(({ work }) => work()));
      group.forEach(({ resolve }, at) => resolve(results[at]));
    } catch (error) {
      // The writes are retried singly, so that one refusal does not fail the others. A lock or a full disk would fail
      // them all anyway.
      if (group.length > 1 && !(error instanceof Refusal && error.status >= 500))
        for (const write of group) commit([write]);
      else for (const { reject } of group) reject(error);
    }
  };
  return (work) =>
    new Promise((resolve, reject) => {
      // `commit` resolves it with the result of this `work`.
      const write = { work, resolve: resolve as Write['resolve'], reject };
      if (waiting.push(write) === 1) setImmediate(() => commit(waiting.splice(0)));
    });
}
