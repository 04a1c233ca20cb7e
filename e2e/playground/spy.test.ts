import { expect, needs } from '../harness';
import { visit } from './site';

needs('cdp')('the spy page follows its story, and a section that is added', async ({ page }) => {
  const { playwright } = page;
  await page.reducedMotion();
  await visit(page, 'spy/');
  await page.evaluate(() => t.$$('.step')[2].scrollIntoView({ block: 'center' }));
  await page.waitFor(() => t.$('#caption').textContent === 'Afternoon');
  expect(await playwright.textContent('#contents [aria-current]')).toBe('Story');

  await playwright.getByRole('button', { name: 'Add a section' }).click();
  await playwright.getByRole('link', { name: 'Extra 1' }).click();
  await page.waitFor(() => t.$('#contents [aria-current]').textContent === 'Extra 1');
});
