import { expect, test } from '../harness';
import { gap, open } from './stage';

test('text under an ancestor’s gradient is told to put the reveal there', async ({ page }) => {
  await open(
    page,
    `<h2 class="gradient"><span id="played" data-reveal="fade">a</span></h2>${gap(1500)}
    <h2 class="gradient"><span id="waits" data-reveal="fade">b</span></h2>
    <h2 class="gradient"><svg id="icon" width="9" height="9" data-reveal="fade"></svg></h2>
    <h2 id="own" class="gradient" data-reveal="fade">c</h2>`,
    {
      css: '.gradient{background:linear-gradient(red,blue);-webkit-background-clip:text;color:#0000}',
      script: () => Sightline.scan(document, { initial: 'animate', duration: 10 }),
    },
  );
  await page.waitFor(() => t.state('#played') === 'shown');
  expect(await page.evaluate(() => whyAll('played', 'waits', 'icon', 'own'))).toEqual({
    played: 'shown gradient-ancestor',
    waits: 'hidden gradient-ancestor',
    icon: 'hidden short-of-line',
    own: 'hidden short-of-line',
  });
  expect(await page.evaluate(() => hint('#waits'))).toContain('Put the reveal on <h2.gradient>');
});
