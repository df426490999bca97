// Records what a person has done, and what they could see when they did it. It is independent of the outbox's ids and
// records: each piece of work carries a unique mark in its text, and is recognised only by that mark.
import { expect } from 'vitest';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { isAllSaved } from '../outbox.ts';
import type { Browser } from './simulated-browser.ts';

interface Piece {
  mark: string;
  subject: string;
  browser: Browser;
  /** The marks of the work that it may replace. */
  saw: Set<string>;
  /** A withdrawal of a ruling, or a skip without a note, leaves no text on the server. */
  blank: boolean;
  wasStored: boolean;
  /** The author saw this work, and chose to discard it. */
  givenUp: boolean;
}

export function marksIn(value: unknown): string[] {
  return stringifyJson(value ?? null).match(/work#\d+/g) ?? [];
}

export class WorkLedger {
  readonly pieces = new Map<string, Piece>();
  /** The marks on the server, by subject. */
  #stored = new Map<string, string[]>();

  add(subject: string, browser: Browser, shown: unknown, blank = false): string {
    const mark = `work#${this.pieces.size}`;
    this.pieces.set(mark, { mark, subject, browser, saw: new Set(), blank, wasStored: false, givenUp: false });
    this.noteSeen(mark, marksIn(shown));
    return mark;
  }

  noteSeen(mark: string, others: string[]) {
    const { saw } = this.pieces.get(mark)!;
    for (const other of others) for (const seen of [other, ...this.pieces.get(other)!.saw]) saw.add(seen);
  }

  /** Checks that any work that has left the server was replaced by work whose author had seen it. */
  noteServer(stored: Map<string, string[]>) {
    for (const mark of [...stored.values()].flat()) this.pieces.get(mark)!.wasStored = true;
    for (const [subject, before] of this.#stored) {
      const now = stored.get(subject)!;
      const replaces = ({ mark, blank, wasStored }: Piece) =>
        subject.startsWith('call') ? wasStored : now.includes(mark) || (blank && now.length === 0);
      for (const gone of before.filter((mark) => !now.includes(mark))) {
        const by = [...this.pieces.values()].find((piece) => piece.saw.has(gone) && replaces(piece));
        expect(by, `${gone} on ${subject} gave way to [${now}], which had not seen it`).toBeDefined();
      }
    }
    this.#stored = stored;
  }

  /** Lists the work that the server has never had, and that nothing has replaced. */
  outstanding(): Piece[] {
    const pieces = [...this.pieces.values()];
    const revised = new Set(pieces.flatMap(({ saw }) => [...saw]));
    return pieces.filter((piece) => !piece.blank && !piece.wasStored && !piece.givenUp && !revised.has(piece.mark));
  }

  /** Checks that each tab shows its browser's outstanding work, or else says that the storage cannot be read. */
  expectOutstandingShown() {
    for (const { mark, browser } of this.outstanding()) {
      for (const { outbox } of browser.tabs) {
        expect(isAllSaved(outbox.state), `"All saved", though the server never had ${mark}`).toBe(false);
        if (!outbox.state.storageFailed)
          expect(marksIn(outbox.state.entries.map(({ request }) => request))).toContain(mark);
      }
    }
  }
}
