// Jest ends a test file by emptying the body and taking the document away. Only then do the
// observers report, and what they throw fails the run.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import AOS from '../src/drop-ins/aos';
import WOW from '../src/drop-ins/wow';

const errors: unknown[] = [];
window.addEventListener('error', (event) => {
  event.preventDefault();
  errors.push(event.error);
});

beforeEach(() => {
  document.body.innerHTML = '<p class="wow fadeIn"></p><p data-aos="fade"></p>';
  vi.spyOn(console, 'error').mockImplementation((error) => errors.push(error));
});
afterEach(() => void vi.unstubAllGlobals());

/** Returns what was thrown or logged. */
async function tearDown(): Promise<unknown[]> {
  document.body.innerHTML = '';
  vi.stubGlobal('document', null);
  await new Promise((resolve) => setTimeout(resolve));
  return errors.splice(0);
}

const shown = (selector: string) =>
  vi.waitFor(() => expect(document.querySelector(selector)).not.toBeNull());

test.for([true, false])('WOW is quiet at teardown (stopped: %s)', async (isStopped) => {
  const wow = new WOW();
  wow.init();
  await shown('.wow[data-reveal-state=shown]');
  if (isStopped) wow.stop();
  expect(await tearDown()).toEqual([]);
});

test('so is AOS', async () => {
  AOS.init();
  await shown('.aos-animate');
  expect(await tearDown()).toEqual([]);
});
