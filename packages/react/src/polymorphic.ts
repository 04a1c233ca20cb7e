import {
  type ComponentPropsWithRef,
  createElement,
  type ElementType,
  type ForwardedRef,
  type ReactElement,
  useCallback,
  useEffect,
  useRef,
} from 'react';
import type { ElementRef } from './binding';

/** A component's own props, and all others of the element or component named by `as`. */
export type PolymorphicProps<As extends ElementType, Own> = Own & {
  /** A tag, or a component that passes its ref on to an element. @default 'div' */
  as?: As | undefined;
} & Omit<ComponentPropsWithRef<As>, keyof Own | 'as'>;

export type Props = Record<string, unknown>;

/** Parts props into options and the rest. */
export function split(
  props: Props,
  isOption: (name: string, value: unknown) => boolean,
): [options: Props, rest: Props] {
  const options: Props = {};
  const rest: Props = {};
  const isTag = typeof (props.as ?? 'div') === 'string';
  for (const name in props) {
    // Left over from another library, it means nothing to a tag. Core warns of it.
    const isLeftOver = isTag && name === 'triggerOnce';
    (isLeftOver || isOption(name, props[name]) ? options : rest)[name] = props[name];
  }
  return [options, rest];
}

/** Warns once if the component given as `as` has mounted without using its ref. */
function useRefCheck(as: unknown, wasGiven: { current: boolean }): void {
  useEffect(() => {
    if (wasGiven.current) return;
    wasGiven.current = true;
    const { displayName, name } = as as { displayName?: string; name?: string };
    console.warn(
      `Sightline: as={${displayName ?? name ?? '…'}} has not passed its ref to an element.`,
    );
  }, [as, wasGiven]);
}

/** Renders the `as` among the props, and gives its element to both refs. */
export function useElement(
  { as = 'div', ...props }: Props,
  own: ElementRef,
  theirs: ForwardedRef<Element>,
): ReactElement {
  const wasGiven = useRef(false);
  const ref = useCallback(
    (element: Element | null) => {
      if (__DEV__) wasGiven.current = true;
      own(element);
      if (theirs && typeof theirs !== 'function') theirs.current = element;
      const cleanUp: unknown = typeof theirs === 'function' && theirs(element);
      if (typeof cleanUp !== 'function') return undefined;
      // React 19 calls a ref's clean-up instead of passing it null.
      return () => {
        own(null);
        cleanUp();
      };
    },
    [own, theirs],
  );
  // biome-ignore lint/correctness/useHookAtTopLevel: the condition is fixed by the build.
  if (__DEV__) useRefCheck(as, wasGiven);
  return createElement(as as ElementType, { ...props, ref });
}
