import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect } from './test.ts';

export const PHONE = { width: 390, height: 800 };
const DESKTOP = { width: 1440, height: 820 };
/** All that can differ between the schemes. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

/** A colour caught halfway through a transition would fail for its contrast. */
async function settle(page: Page) {
  await expect(page.getByRole('status', { name: 'Loading' })).toHaveCount(0);
  await page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    // They are ended, not awaited: one within a closed `details` would never finish. An inherited colour may start more.
    const running = () =>
      document
        .getAnimations()
        .filter(({ effect, playState }) => playState === 'running' && effect?.getComputedTiming().endTime !== Infinity);
    while (running().length > 0) for (const animation of running()) animation.finish();
  });
}

async function axeFindings(page: Page, colorScheme: 'light' | 'dark', only?: string[]): Promise<string[]> {
  await page.emulateMedia({ colorScheme });
  await settle(page);
  // The legacy mode differs only in not reaching into other origins' frames, and spares a new tab for each run.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations } = await (only ? axe.withRules(only) : axe).analyze();
  const where = `${colorScheme}, ${page.viewportSize()?.width} px`;
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id} (${where}): ${html} ${failureSummary}`));
}

/** The page, or a dialog or drawer over it, where it is wider than its place. */
function overflows(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    [
      ...document.querySelectorAll(
        'html, .MuiModal-root > .MuiPaper-root, dialog, [role=dialog], .MuiDialogContent-root',
      ),
    ]
      .filter((box) => box.scrollWidth > box.clientWidth || box.getBoundingClientRect().right > innerWidth + 1)
      .map((box) => `overflow: ${box.tagName} ${box.className} is ${box.scrollWidth} px wide`),
  );
}

/** Serious and critical axe findings in both schemes, and sideways overflow, of a page that is open at phone width. */
export async function barriersOn(page: Page): Promise<string[]> {
  const onPhone = [...(await axeFindings(page, 'dark')), ...(await overflows(page))];
  await page.setViewportSize(DESKTOP);
  return [...onPhone, ...(await axeFindings(page, 'dark', COLOUR_RULES)), ...(await axeFindings(page, 'light'))];
}
