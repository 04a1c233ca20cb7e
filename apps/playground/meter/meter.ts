import type { Reading } from '@sightline/core';
import { html, svg } from '../lab/dom.ts';
import './meter.css';

/** How many readings a plot shows. */
const LENGTH = 120;
/** The speed at the top of the velocity plot, in px/s. */
const FULL_SPEED = 3000;

/** A labelled value over a line of its history. `share` runs from 0 at the bottom to 1. */
function plot(name: string, rest: number): [HTMLElement, (text: string, share: number) => void] {
  const value = html('span', { class: 'value' }, '–');
  const line = svg('polyline');
  const axis = svg('path', { d: `M0 ${1 - rest}H${LENGTH - 1}` });
  const frame = { viewBox: `0 0 ${LENGTH - 1} 1`, preserveAspectRatio: 'none' };
  const node = html(
    'div',
    { class: `plot ${name.toLowerCase()}` },
    html('p', {}, name, value),
    svg('svg', { ...frame, 'aria-hidden': 'true' }, axis, line),
  );
  let shares: number[] | undefined;
  return [
    node,
    (text, share) => {
      const height = Math.min(1, Math.max(0, share));
      shares = [...(shares?.slice(1) ?? Array<number>(LENGTH - 1).fill(height)), height];
      value.textContent = text;
      line.setAttribute('points', shares.map((y, x) => `${x},${1 - y}`).join(' '));
    },
  ];
}

/** Plots progress and velocity in an element. Returns a callback for `onProgress`. */
export function meter(host: Element): (element: Element, reading: Reading) => void {
  const [progressPlot, showProgress] = plot('Progress', 0);
  const [velocityPlot, showVelocity] = plot('Velocity', 0.5);
  host.classList.add('meter');
  host.append(progressPlot, velocityPlot);
  return (_, { progress, velocity }) => {
    showProgress(progress.toFixed(3), progress);
    showVelocity(`${Math.round(velocity)} px/s`, 0.5 + velocity / FULL_SPEED / 2);
  };
}
