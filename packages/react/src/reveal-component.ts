import type { RevealOptions } from '@sightline/core';
import { type ElementType, forwardRef, type ReactElement } from 'react';
import type { Revealer } from '../../shared/core';
import { isMotionProp } from '../../shared/motion-props';
import type { AnyRevealOptions } from '../../shared/reveal';
import type { WithRefs } from './options';
import { type PolymorphicProps, type Props, split, useElement } from './polymorphic';
import { useRevealWith } from './use-reveal';

export type RevealComponent<Options> = <As extends ElementType = 'div'>(
  props: PolymorphicProps<As, WithRefs<Options>>,
) => ReactElement;

// Typed so that a new option in core fails the build until it is listed.
const OPTIONS: Record<keyof RevealOptions, 1> = {
  effect: 1,
  effects: 1,
  duration: 1,
  delay: 1,
  easing: 1,
  distance: 1,
  stagger: 1,
  select: 1,
  root: 1,
  rootMargin: 1,
  threshold: 1,
  offset: 1,
  anchor: 1,
  anchorPlacement: 1,
  once: 1,
  reset: 1,
  exit: 1,
  initial: 1,
  disabled: 1,
  media: 1,
  classes: 1,
  onEnter: 1,
  onLeave: 1,
  onStart: 1,
  onFinish: 1,
  onReset: 1,
  sensor: 1,
  inspect: 1,
};

const CONTROLS: unknown[] = ['button', 'fieldset', 'input', 'select', 'textarea'];

export function createRevealComponent<Options extends AnyRevealOptions>(
  revealer: Revealer<Options>,
  displayName: string,
): RevealComponent<Options> {
  const Component = forwardRef<Element, Props>((props, ref) => {
    // Motion's props mean nothing to a built-in tag. A component or a custom element may want them.
    const { as = 'div' } = props;
    const isBuiltIn = typeof as === 'string' && !as.includes('-');
    const [options, rest] = split(props, (name, value) =>
      isMotionProp(name, value) ? isBuiltIn : Object.hasOwn(OPTIONS, name),
    );
    // A button that was meant to be disabled must not stay live.
    if (CONTROLS.includes(as) && typeof options.disabled === 'boolean') {
      rest.disabled = options.disabled;
      options.disabled = undefined;
    }
    const { ref: ownRef, entrance } = useRevealWith(revealer, options as WithRefs<Options>);
    // A component may take a function as its style, and nothing can be merged into that.
    if (entrance.style && typeof rest.style !== 'function') {
      rest.style = Object.assign({}, entrance.style, rest.style);
    }
    return useElement({ ...entrance, ...rest }, ownRef, ref);
  });
  Component.displayName = displayName;
  return Component as RevealComponent<Options>;
}
