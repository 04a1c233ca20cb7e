import { expect, type Page } from '../harness';

/** Checks that an element waits unseen, fades in when it is reached, and ends fully shown. */
export async function expectReveal(page: Page, selector: string): Promise<void> {
  await page.waitFor((it) => document.querySelector(it) && t.opacity(it) === 0, selector);
  const opacities = await page.evaluate(async (it) => {
    const samples = t.sample(() => t.opacity(it));
    await t.scrollTo(it);
    await t.until(() => t.state(it) === 'shown');
    await t.frames();
    return samples.stop();
  }, selector);
  expect(opacities.some((opacity) => opacity > 0 && opacity < 1)).toBe(true);
  expect(opacities.at(-1)).toBe(1);
}
