import type { LabelReport } from '../contract/imports.ts';

function some(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Returns false if there was nothing to store. */
export function describeChanges(what: string, { added, revised, unchanged }: LabelReport['answers']): string | false {
  const parts = Object.entries({ added, revised, 'already there': unchanged }).filter(([, count]) => count > 0);
  return (
    parts.length > 0 && `${what}: ${parts.map(([how, count]) => `${count.toLocaleString('en')} ${how}`).join(', ')}.`
  );
}

/** Says in sentences what became of a file's labels. */
export function describeLabels(report: LabelReport): string[] {
  const { answers, scores, items_added, key_path, raised_to, extras, incomplete, unmatched, ambiguous } = report;
  return [
    describeChanges('Answers', answers),
    describeChanges("Judges' scores", scores),
    key_path !== null && `Rows were matched to calls by ${key_path}.`,
    items_added > 0 && `${some(items_added, 'item')} joined the queue.`,
    raised_to !== null && `The queue now asks for ${raised_to} annotators per item.`,
    extras > 0 && `Kept as extras, which count in no result: ${some(extras, 'rating')}.`,
    incomplete > 0 && `Stored without the answer to a required question: ${some(incomplete, 'rating')}.`,
    unmatched.count + ambiguous.count > 0 && `Left out: ${some(unmatched.count + ambiguous.count, 'row')}.`,
  ].filter((sentence) => sentence !== false);
}
