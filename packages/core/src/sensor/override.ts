import type { Sensor } from './types';

/** Where `./testing` puts its sensor. A global, so that every copy of the package finds it. */
export interface OverrideHost {
  __sightlineSensor?: Sensor | undefined;
}

/** The sensor that replaces all others while a test driver is installed. */
export const sensorOverride = (): Sensor | undefined =>
  (globalThis as OverrideHost).__sightlineSensor;
