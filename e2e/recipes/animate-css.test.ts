// The recipe in docs/effects.md, taken from the page itself, with the real Animate.css.
import { bundle, expect, test } from '../harness';
import { samplesOf } from './samples';

const [html, js, css] = ['html', 'js', 'css'].map(
  (language) => samplesOf('effects.md', language, '### Animate.css')[0],
);
const animateCss = await bundle(`@import 'animate.css';`, { as: 'css' });

/** In the page: how the card looks a moment into its animation, and once it is over. */
async function watch() {
  const card = t.$('.card');
  await t.until(() => t.state(card) !== 'hidden');
  const [animation] = card.getAnimations();
  if (!animation) return 'nothing played';
  animation.pause();
  animation.currentTime = 1000;
  await t.frames();
  const during = [animation.animationName, t.state(card), t.opacity(card) > 0, t.opacity(card) < 1];
  animation.finish();
  await t.until(() => t.state(card) === 'shown');
  return { during, after: [t.opacity(card), card.getAnimations().length] };
}

const places = {
  'below the screen': [html, 200],
  'on the first screen': [html, 0],
  'beside animate__animated': [html.replace('card', 'card animate__animated'), 200],
};

test.for(Object.entries(places))('a name class plays %s', async ([, [body, top]], { page }) => {
  // Firefox may paint while a script waits for a long stylesheet, so the script brings the markup.
  await page.open('Text', {
    css: `${animateCss} ${css} :root { --animate-duration: 20s } .card { margin: ${top}vh 0 200vh }`,
    script: `document.body.insertAdjacentHTML('beforeend', ${JSON.stringify(body)});
      const { reveal } = Sightline; ${js}`,
  });
  if (top) expect(await page.evaluate(() => t.opacity('.card'))).toBe(0);
  await page.evaluate(() => t.scrollTo('.card'));
  expect(await page.evaluate(watch)).toEqual({
    during: ['fadeInUp', 'animating', true, true],
    after: [1, 0],
  });
});
