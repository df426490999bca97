// Drives a Chromium page on which items are answered by keyboard, whichever product it shows.
import { type CDPSession, chromium, type Page } from '@playwright/test';
import { launchOptions } from '../scripts/chromium.ts';
import { seededRandom } from '../src/domain/random.ts';
import { timeKey } from './browser-stopwatch.ts';
import { conversation } from './data.ts';

/** The keys and selectors with which the benchmark operates a product's page. */
export interface Controls {
  /** The key that answers each question. */
  answerKeys: string[];
  submitKey: string;
  /** Selects what holds the item's text. */
  item: string;
  /** Selects the options that are chosen. */
  chosen: string;
}

export interface Times {
  answer: number[];
  next: number[];
}

interface Pacing {
  steady?: boolean;
  /** These keys are pressed on each item before its answers. */
  untimedKeys?: readonly string[];
}

const TICKET = 'Ticket (\\d+):';
const FRAME_MS = 1000 / 60;

export class Tab {
  readonly #seen = new Set<number>();

  private constructor(
    readonly page: Page,
    private readonly devTools: CDPSession,
    private readonly controls: Controls,
  ) {}

  /** Opens a tab in a new browser. */
  static async open(controls: Controls, extraHTTPHeaders: Record<string, string> = {}): Promise<Tab> {
    const browser = await chromium.launch(launchOptions());
    const viewport = { width: 1440, height: 820 };
    const context = await browser.newContext({ viewport, extraHTTPHeaders, serviceWorkers: 'block' });
    // tsx wraps named functions in this helper, including the functions that are sent to the page.
    await context.addInitScript('globalThis.__name = (named) => named');
    const page = await context.newPage();
    const devTools = await context.newCDPSession(page);
    await devTools.send('Network.enable');
    return new Tab(page, devTools, controls);
  }

  /** Aborts every request to another origin, and those for paths that begin with one of `barred`. */
  async confineTo(url: string, barred: string[] = []): Promise<void> {
    await this.page.context().route(
      ({ origin, pathname }) => origin !== url || barred.some((path) => pathname.startsWith(path)),
      (route) => route.abort(),
    );
  }

  async visit(url: string): Promise<void> {
    await this.page.goto(url);
    await this.page.locator(this.controls.item, { hasText: new RegExp(TICKET) }).waitFor();
  }

  /** Makes each response take at least `latency` milliseconds. */
  async delayNetwork(latency: number): Promise<void> {
    const unthrottled = { offline: false, downloadThroughput: -1, uploadThroughput: -1 };
    await this.devTools.send('Network.emulateNetworkConditions', { ...unthrottled, latency });
  }

  async heapMegabytes(): Promise<number> {
    await this.devTools.send('HeapProfiler.collectGarbage');
    return (await this.devTools.send('Runtime.getHeapUsage')).usedSize / 1e6;
  }

  /** Times each key. A key is pressed `pauseMs` after the previous one was painted or, with `steady`, was due. */
  async timeItems(items: number, pauseMs: number, { steady = false, untimedKeys = [] }: Pacing = {}): Promise<Times> {
    const times: Times = { answer: [], next: [] };
    const random = seededRandom(items);
    let beat = performance.now();
    // The moment within a frame is random. Otherwise every key would meet the screen's refresh at the same point.
    const due = (): number => (beat = (steady ? beat : performance.now()) + pauseMs) + random() * FRAME_MS;
    while (times.next.length < items) {
      for (const key of untimedKeys) await this.page.keyboard.press(key);
      for (const key of this.controls.answerKeys)
        times.answer.push((await timeKey(this.page, key, { selector: this.controls.chosen }, due())).ms);
      times.next.push(await this.#submit(due()));
    }
    return times;
  }

  /** Answers items at full speed, waiting only for each next item to appear. */
  async answerAtFullSpeed(items: number): Promise<void> {
    for (let done = 0; done < items; done++) {
      await Promise.all(this.controls.answerKeys.map((key) => this.page.keyboard.press(key)));
      await this.#submit();
    }
  }

  /** Throws unless the server's count of finished items equals this tab's. */
  confirmSaved(saved: number): void {
    if (saved !== this.#seen.size) throw new Error(`The server has ${saved} of ${this.#seen.size} finished items.`);
  }

  async close(): Promise<void> {
    await this.page.context().browser()?.close();
  }

  /** Fails unless the frame that was timed held the question and the reply of an item not shown before. */
  async #submit(due?: number): Promise<number> {
    const { submitKey, item } = this.controls;
    const { ms, text } = await timeKey(this.page, submitKey, { selector: item, pattern: TICKET }, due);
    const number = Number(new RegExp(TICKET).exec(text)?.[1]);
    const lastParagraph = conversation(number).output.split('\n').at(-1) ?? '';
    if (this.#seen.has(number) || !text.includes(lastParagraph)) throw new Error(`Not a whole new item: ${text}`);
    this.#seen.add(number);
    return ms;
  }
}
