import { expect, onTestFinished, test, vi } from 'vitest';
import { WorkPacer } from './work-pacer.ts';

test('steps are short while others write, and long again once they have stopped', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  let writes = 7;
  const pace = new WorkPacer(() => writes, 1);
  const alone = pace.stepMs;
  writes++;
  expect(pace.stepMs).toBeLessThan(alone);
  vi.advanceTimersByTime(100);
  expect(pace.stepMs).toBeLessThan(alone);
  vi.advanceTimersByTime(1000);
  expect(pace.stepMs).toBe(alone);
});
