// A page built like the templates that use WOW.js, before and after its one file is replaced.
import { readFileSync } from 'node:fs';
import { filmScript, openSideBySide, serveSlowly } from '../aos/film';
import { read } from '../aos/stage';
import { expect, test } from '../harness';
import { animate3, animate4, listenScript, scripts } from './stage';

const template = readFileSync(new URL('template.html', import.meta.url), 'utf8').replace(
  '</title>',
  () => `</title><script>${listenScript}; ${filmScript('.wow')}</script>`,
);

const versions = {
  3: { css: animate3, html: template },
  4: {
    css: animate4,
    html: template.replace(/(?<=class="[^"]*wow )/g, 'animate__animated animate__'),
  },
};

test.for([
  { version: 3, width: 1280 },
  { version: 4, width: 390 },
])(
  'with Animate.css $version at $width px, it plays all that WOW.js does',
  async ({ version, width }, { page }) => {
    page.serve('/bootstrap.css', read('bootstrap/dist/css/bootstrap.min.css'));
    page.serve('/slick.css', read('slick-carousel/slick/slick.css'));
    page.serve('/slick.js', read('slick-carousel/slick/slick.min.js'));
    page.serve('/jquery.js', read('jquery/dist/jquery.min.js'));
    const paths = (['real', 'ours'] as const).map((library) => {
      page.serve(`/${library}/animate.css`, versions[version].css);
      serveSlowly(page, `/${library}/wow.js`, 150, 'text/javascript', scripts[library]);
      return page.serve(`/${library}/index.html`, versions[version].html);
    });
    await openSideBySide(page, paths, width, 590);

    const [real, ours] = await page.evaluate(() =>
      Promise.all(
        views.map(async (view) => {
          await t.until(() => view.plays?.length >= 3);
          // Not before: with its classes in the markup, Animate.css 4 plays until the script comes.
          const root = view.document.documentElement;
          const overflows = t.sample(() => root.scrollWidth - root.clientWidth);
          await view.film.settle();
          await view.film.readOn();
          await t.until(() => view.plays.length >= view.document.querySelectorAll('.wow').length);
          await view.film.settle();
          const plays = view.plays.sort((a, b) => a.id.localeCompare(b.id));
          return { plays, ...view.film.summary(), overflow: Math.max(...overflows.stop()) };
        }),
      ),
    );
    expect(real.plays.length).toBeGreaterThan(12);
    expect(ours.plays).toEqual(real.plays);
    expect(ours.played).toEqual(expect.arrayContaining(['title', 'lead', 'footer']));
    expect(ours).toMatchObject({ hidden: [], overflow: 0 });
    expect(real.overflow).toBeGreaterThan(0);
  },
);
