import { type ScrubEffect, type ScrubOptions, scrub as startScrub } from '@sightline/core/lite';
import { scrubOptionsOf, updatableScrub, type WithEffect } from '../../shared/scrub';
import { type Bound, createDirective, type Directive } from './action';
import { bind } from './binding';

type Options = WithEffect<ScrubEffect, ScrubOptions>;

/** An effect, options with `effect` among them, or `false` for none. */
export type ScrubValue = ScrubEffect | Options | false;

function bindScrub(element: Element, value: ScrubValue | undefined): Bound<ScrubValue> {
  const start = updatableScrub<ScrubEffect, ScrubOptions>(startScrub);
  const { update, destroy } = bind('scrub', element, scrubOptionsOf(value) as Options, start);
  return { update: (next) => update(scrubOptionsOf(next) as Options), destroy };
}

/** Ties an animation of the element to scrolling. Takes an effect, or options with one. */
export const scrub: Directive<ScrubValue> = /* @__PURE__ */ createDirective(bindScrub);
