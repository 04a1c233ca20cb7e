// The AOS entry where there is no layout. What it does in a browser is in e2e/aos.
import { expect, test, vi } from 'vitest';
import AOS from '../src/drop-ins/aos';

test('on a server, its calls do nothing', ({ onTestFinished }) => {
  vi.stubGlobal('document', undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(AOS.init({ disable: 'phone' })).toBeUndefined();
  expect(AOS.refresh(true)).toEqual([]);
  expect(AOS.refreshHard()).toBeUndefined();
});

test("in a site's unit tests, everything is revealed", async () => {
  document.body.innerHTML = '<p data-aos="fade-up"></p><p data-aos="mine"></p>';
  const records = AOS.init();
  await vi.waitFor(() => expect(records.map(({ animated }) => animated)).toEqual([true, true]));
  expect(document.querySelectorAll('.aos-init.aos-animate')).toHaveLength(2);
});
