// The Alternative Annotator Test of Calderon, Reichart and Dror (ACL 2025).
import { z } from 'zod';
import { count } from '../common-schemas.ts';
import { mean, sum, sumSquaredDeviations } from './estimate.ts';
import { studentCdf } from './student.ts';

export const DEFAULT_EPSILON = 0.2;
export const FEWEST_ITEMS_EACH = 30;
const FALSE_DISCOVERY_RATE = 0.05;

export const altTest = z.object({
  annotators: count.describe(`Those with ${FEWEST_ITEMS_EACH} items that the judge and another person answered too`),
  won: count.describe('Those of them whom the judge can replace. It passes if they are half or more'),
  advantage: z.number().nullable().describe("The mean of the judge's win rates"),
  p_values: z.array(z.object({ annotator_id: z.string(), p: z.number() })),
  most_items: count.describe('The most such items that any one annotator has'),
});
export type AltTest = z.infer<typeof altTest>;

export interface JudgedItem<T> {
  judge: T;
  people: { id: string; answer: T }[];
}

/** Items with fewer than two people are passed over. `distance` is added up over the people who were not left out. */
export function runAltTest<T>(
  items: readonly JudgedItem<T>[],
  distance: (a: T, b: T) => number,
  epsilon: number,
): AltTest {
  // A lead is 1 where the person is nearer to the others, −1 where the judge is, and 0 for a tie.
  const leadsById = new Map<string, number[]>();
  for (const { judge, people } of items) {
    if (people.length < 2) continue;
    for (const person of people) {
      let [own, judges] = [0, 0];
      for (const other of people) {
        if (other === person) continue;
        own += distance(person.answer, other.answer);
        judges += distance(judge, other.answer);
      }
      let leads = leadsById.get(person.id);
      if (!leads) leadsById.set(person.id, (leads = []));
      leads.push(
        Math.abs(judges - own) <= 1e-9 * Math.min(own, judges) ? 0 : Number(judges > own) - Number(judges < own),
      );
    }
  }
  const tested = [...leadsById].filter(([, leads]) => leads.length >= FEWEST_ITEMS_EACH);
  const pValues = tested.map(([id, leads]) => ({ annotator_id: id, p: testMeanBelow(leads, epsilon) }));
  return {
    annotators: tested.length,
    won: countDiscoveries(pValues.map(({ p }) => p)),
    advantage: mean(tested.map(([, leads]) => leads.filter((lead) => lead <= 0).length / leads.length)),
    p_values: pValues,
    most_items: Math.max(0, ...Array.from(leadsById.values(), (leads) => leads.length)),
  };
}

export function passesAltTest({ annotators, won }: AltTest): boolean {
  return annotators > 0 && 2 * won >= annotators;
}

/** Returns the p-value of a one-sided t-test. */
function testMeanBelow(values: number[], limit: number): number {
  const excess = (mean(values) ?? 0) - limit;
  const error = Math.sqrt(sumSquaredDeviations(values) / (values.length - 1) / values.length);
  return error === 0 ? Number(excess >= 0) : studentCdf(excess / error, values.length - 1);
}

/** Counts the hypotheses that the Benjamini–Yekutieli procedure rejects. */
export function countDiscoveries(pValues: number[]): number {
  const step = FALSE_DISCOVERY_RATE / pValues.length / sum(pValues.map((_, at) => 1 / (at + 1)));
  return pValues.toSorted((a, b) => a - b).findLastIndex((p, at) => p <= (at + 1) * step) + 1;
}
