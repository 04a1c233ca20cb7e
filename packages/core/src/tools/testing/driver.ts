import type { OverrideHost } from '../../sensor/override';
import type { Reading } from '../../sensor/types';
import { logAnimations } from './animations';
import { createManualSensor, type Position } from './manual-sensor';

/** One element, several, or a selector. */
export type TestTarget = Element | Iterable<Element> | string;

type Motion = Partial<Pick<Reading, 'velocity' | 'direction'>>;

/** Each promise resolves once callbacks have run and animations have started or ended. */
export interface TestDriver {
  /** Puts elements wholly in view. With no target: all that are being observed. */
  enter(target?: TestTarget): Promise<void>;
  /** Takes elements out of view, as if scrolled past. With no target: all that are being observed. */
  leave(target?: TestTarget): Promise<void>;
  /** Puts a share of each element in view, 0 to 1. Its `threshold` decides whether that counts. */
  setRatio(target: TestTarget, ratio: number): Promise<void>;
  /** Sets progress, 0 to 1. An element is in view between the two, and out of view at either, unless its range is `'scroll'`. */
  setProgress(target: TestTarget, progress: number, motion?: Motion): Promise<void>;
  /** Ends the running animations on or in elements. With no target: all. */
  finish(target?: TestTarget): Promise<void>;
  /** The elements that are being observed now. */
  observed(): Element[];
  /** Removes the driver and its stand-ins. Safe to call twice. */
  restore(): void;
}

/** Lets chains of microtasks run out. A timer would hang a test whose timers are faked. */
async function settle(): Promise<void> {
  for (let turns = 0; turns < 30; turns++) await undefined;
}

function elementsOf(target: TestTarget): Element[] {
  const given = typeof target === 'string' ? document.querySelectorAll(target) : target;
  const elements = (given as Element | null)?.nodeType ? [given] : Array.from((given ?? []) as []);
  if (!elements.length) throw new Error(`Sightline: the test target ${target} has no element.`);
  return elements as Element[];
}

function checkShare(name: string, value: number): void {
  if (!(value >= 0 && value <= 1)) throw new Error(`Sightline: ${name} ${value} is not 0 to 1.`);
}

/**
 * Puts visibility, progress and the end of animations under a test's control. Call it before
 * rendering, and `restore()` afterwards. Nothing is measured until the test says where it is.
 */
export function installTestDriver(): TestDriver {
  const host = globalThis as OverrideHost;
  if (typeof Element === 'undefined') {
    throw new Error('Sightline: the test driver needs a DOM, such as jsdom.');
  }
  if (host.__sightlineSensor) {
    throw new Error('Sightline: a test driver is installed already. Call its restore() first.');
  }
  const sensor = createManualSensor();
  const animations = logAnimations();
  host.__sightlineSensor = sensor;

  async function move(
    target: TestTarget | undefined,
    to: Pick<Position, 'ratio' | 'progress'> & Motion,
  ): Promise<void> {
    // Frameworks may bind their elements a few microtasks after rendering.
    await settle();
    for (const element of target === undefined ? sensor.observed() : elementsOf(target)) {
      const from = sensor.positionOf(element);
      const step = to.progress - (from?.progress ?? 0);
      const vertical = step ? (step > 0 ? 'down' : 'up') : from?.direction.vertical;
      sensor.place(element, { velocity: 0, direction: { vertical, horizontal: undefined }, ...to });
    }
    await settle();
  }

  return {
    enter: (target) => move(target, { ratio: 1, progress: 0.5 }),
    leave: (target) => move(target, { ratio: 0, progress: 1 }),
    async setRatio(target, ratio) {
      checkShare('ratio', ratio);
      await move(target, { ratio, progress: ratio / 2 });
    },
    async setProgress(target, progress, motion) {
      checkShare('progress', progress);
      await move(target, { ratio: progress % 1 ? 1 : 0, progress, ...motion });
    },
    async finish(target) {
      await settle();
      const elements = target === undefined ? undefined : elementsOf(target);
      for (const animation of animations.running(elements)) animation.finish();
      await settle();
    },
    observed: sensor.observed,
    restore() {
      if (host.__sightlineSensor !== sensor) return;
      delete host.__sightlineSensor;
      animations.restore();
    },
  };
}
