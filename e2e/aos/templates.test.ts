// Pages built like the templates that use AOS, before and after their two files are replaced.
import { readFileSync } from 'node:fs';
import { expect, test } from '../harness';
import { filmScript, openSideBySide, PHOTO, serveSlowly } from './film';
import { libraries, read } from './stage';

const cases = ['bootstrap', 'tailwind'].flatMap((name) =>
  [390, 1280].map((width) => ({ name, width })),
);

test.for(cases)(
  '$name at $width px animates all that AOS does',
  async ({ name, width }, { page }) => {
    const html = readFileSync(new URL(`templates/${name}.html`, import.meta.url), 'utf8');
    page.serve('/bootstrap.css', read('bootstrap/dist/css/bootstrap.min.css'));
    page.serve('/tailwind.js', read('@tailwindcss/browser'));
    const paths = (['v2', 'swapped'] as const).map((library) => {
      page.serve(`/${library}/aos.css`, libraries[library].css);
      serveSlowly(page, `/${library}/aos.js`, 150, 'text/javascript', libraries[library].script);
      serveSlowly(page, `/${library}/photo.svg`, 300, 'image/svg+xml', PHOTO);
      const filmed = html.replace('</title>', () => `</title><script>${filmScript()}</script>`);
      return page.serve(`/${library}/index.html`, filmed);
    });
    await openSideBySide(page, paths, width, 590);

    const [real, ours] = await page.evaluate(() =>
      Promise.all(
        views.map(async ({ film }) => {
          await film.settle();
          await film.readOn();
          await film.settle();
          return film.summary();
        }),
      ),
    );
    expect(real.played.length).toBeGreaterThan(10);
    expect(real.played.filter((id) => !ours.played.includes(id))).toEqual([]);
    expect(ours).toMatchObject({ blinked: [], hidden: [] });
    expect(ours.overflow).toBeLessThanOrEqual(real.overflow);
  },
);
