import { checkOptions } from '../../shared/option';
import { parseShare, parseTime, quantity } from '../../shared/parse';
import { warn, warnThat } from '../../shared/report';
import { warnIfSeconds } from '../../shared/seconds';
import { easingOf, restTime } from './oscillator';
import type { Spring, SpringOptions } from './types';

const NAMES = ['bounce', 'duration', 'stiffness', 'damping', 'mass'];
/** With a lower damping ratio, a spring would swing almost for ever. */
const LEAST_RATIO = 0.05;

function parsePositive(value: unknown): number | undefined {
  const [amount, unit] = quantity(value);
  return amount > 0 && !unit ? amount : undefined;
}

/**
 * A spring's `duration` and `easing`, to spread into a reveal's options. The result depends on the
 * options alone, so a server and a browser agree on it.
 */
export function spring(options: SpringOptions = {}): Spring {
  const given = checkOptions(null, options, __DEV__ && NAMES);
  const read = (
    name: keyof SpringOptions,
    parse: (value: unknown) => number | undefined,
    expected: string | false,
  ): number | undefined => {
    const value = given[name];
    if (value == null) return undefined;
    const parsed = parse(value);
    if (__DEV__ && expected && parsed === undefined) warn(null, `spring ${name}`, value, expected);
    return parsed;
  };
  const bounce = read('bounce', parseShare, __DEV__ && 'a number from 0 to 1');
  const duration = read('duration', parseTime, __DEV__ && 'a time such as 500, 500ms or 0.5s');
  const stiffness = read('stiffness', parsePositive, __DEV__ && 'a number above 0');
  const damping = read('damping', parsePositive, __DEV__ && 'a number above 0');
  const mass = read('mass', parsePositive, __DEV__ && 'a number above 0');
  if (__DEV__) warnIfSeconds(null, given);

  const isTimed = (bounce ?? duration) !== undefined;
  const isPhysical = (stiffness ?? damping ?? mass) !== undefined;
  if (isTimed && !isPhysical) return timed(bounce, duration);
  if (__DEV__ && isTimed) {
    warnThat(
      null,
      'spring',
      given,
      'has stiffness, damping or mass, so it ignores bounce and duration',
    );
  }
  return physical(stiffness, damping, mass);
}

function timed(bounce = 0.3, duration = 800): Spring {
  return { duration, easing: easingOf(Math.max(1 - bounce, LEAST_RATIO)) };
}

function physical(stiffness = 100, damping = 10, mass = 1): Spring {
  const radiansPerSecond = Math.sqrt(stiffness / mass);
  const ratio = Math.max(damping / (2 * mass * radiansPerSecond), LEAST_RATIO);
  return {
    duration: Math.round((1000 * restTime(ratio)) / radiansPerSecond),
    easing: easingOf(ratio),
  };
}
