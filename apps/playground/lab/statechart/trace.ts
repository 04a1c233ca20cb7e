import type { RevealOptions } from '@sightline/core';
import { revealMachine } from '@sightline/core/machine';

/** What one item's actor has done: its state, and its latest transitions, newest first. */
export interface Trace {
  state: string;
  steps: { from: string; to: string; event: string }[];
}

/** A trace, and the inspector that keeps it up to date. */
export function createTrace(changed: () => void): {
  trace: Trace;
  inspect: RevealOptions['inspect'];
} {
  const trace: Trace = { state: `${revealMachine.config.initial}`, steps: [] };
  return {
    trace,
    inspect(report) {
      // Microsteps also name the states that one event only passes through.
      if (report.type !== '@xstate.microstep' && report.type !== '@xstate.snapshot') return;
      if (!('value' in report.snapshot) || report.snapshot.value === trace.state) return;
      const step = { from: trace.state, to: `${report.snapshot.value}`, event: report.event.type };
      trace.steps = [step, ...trace.steps].slice(0, 4);
      trace.state = step.to;
      changed();
    },
  };
}
