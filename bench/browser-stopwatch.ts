// Times a real key press, from inside the page, until its effect has been painted.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';

export interface Painted {
  ms: number;
  /** The text of the watched elements in the painted frame. */
  text: string;
}

interface Watch {
  selector: string;
  /** The timer stops when the first match of this pattern changes or, without one, when one more element appears. */
  pattern?: string;
}

/** Runs in the page. The promise is wrapped so that Playwright does not wait for it before the key is pressed. */
function startStopwatch({ selector, pattern }: Watch): { painted: Promise<Painted> } {
  const look = (): { mark: string | number | undefined; text: string } => {
    const seen = [...document.querySelectorAll(selector)].filter((element) =>
      element.checkVisibility({ visibilityProperty: true, opacityProperty: true }),
    );
    const text = seen.map(({ textContent }) => textContent).join('\n');
    return { text, mark: pattern === undefined ? seen.length : new RegExp(pattern).exec(text)?.[0] };
  };
  const before = look().mark;
  const painted = new Promise<Painted>((resolve, reject) => {
    const listening = new AbortController();
    const onKey = ({ key, timeStamp }: KeyboardEvent): void => {
      if (key === 'Control') return;
      listening.abort();
      const onFrame = (): void => {
        const { mark, text } = look();
        if (pattern === undefined ? mark === Number(before) + 1 : mark !== undefined && mark !== before) {
          // The browser paints this frame in the same task as its callbacks, so the next task runs after the paint.
          void scheduler.postTask(() => resolve({ ms: performance.now() - timeStamp, text }), {
            priority: 'user-blocking',
          });
        } else if (performance.now() - timeStamp > 30_000) reject(new Error(`${key} did not change ${selector}.`));
        else requestAnimationFrame(onFrame);
      };
      requestAnimationFrame(onFrame);
    };
    window.addEventListener('keydown', onKey, { capture: true, signal: listening.signal });
  });
  return { painted };
}

/** Presses `key` at the time `due`, or at once if that has passed. */
export async function timeKey(page: Page, key: string, watch: Watch, due = 0): Promise<Painted> {
  const armed = await page.evaluateHandle(startStopwatch, watch);
  const press = async (): Promise<void> => {
    await sleep(Math.max(due - performance.now(), 0));
    await page.keyboard.press(key);
  };
  const [painted] = await Promise.all([armed.evaluate((held) => held.painted), press()]);
  await armed.dispose();
  return painted;
}
