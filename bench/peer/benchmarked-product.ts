import type { Tab } from '../browser-tab.ts';

export const QUESTION = { name: 'problem', options: ['None', 'Tone', 'Facts'] };

/** A running product with an empty queue that asks `QUESTION`. */
export interface BenchmarkedProduct {
  name: string;
  /** Takes a JSON list of `{ system, question, reply }`, and resolves once its rows can be labelled. */
  importItems(json: string): Promise<unknown>;
  /** Opens a tab that is logged in and shows the first item. */
  openTab(): Promise<Tab>;
  /** Returns the server's count of finished items. */
  itemsDone(): Promise<number>;
  peakMegabytes(): number;
  stop(): Promise<void>;
}
