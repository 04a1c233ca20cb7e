import type { RevealHandle, RevealState } from '@sightline/core/lite';
import { computed, getCurrentInstance, inject, type Ref, shallowRef, ssrContextKey } from 'vue';
import type { AnyRevealHandle, Revealer } from '../../shared/core';
import { withoutMotion } from '../../shared/motion-props';
import { type AnyRevealOptions, asUnpainted, type Entrance, spreadable } from '../../shared/reveal';
import { bind } from './binding';
import { useDefaults } from './defaults';
import { type ReactiveOptions, valuesOf } from './options';
import type { MaybeTarget } from './target';

export interface UseRevealResult extends Pick<RevealHandle, 'show' | 'reset' | 'pause' | 'resume'> {
  /** `'shown'` on the server and until there is an element. */
  state: Readonly<Ref<RevealState>>;
  /** Give it to the element's `v-bind`, so that `initial: 'load'` plays from the server's HTML. */
  entrance: Readonly<Ref<Entrance>>;
  /** Shows the content and releases everything. Unmounting does so by itself. */
  stop(): void;
}

export function useRevealWith<Options extends AnyRevealOptions>(
  { start, entranceProps, isGroup }: Revealer<Options>,
  target: MaybeTarget,
  options: ReactiveOptions<Options>,
): UseRevealResult {
  const instance = getCurrentInstance();
  // A component has its node before its setup only when it hydrates.
  const isClientMount = !!instance && !instance.vnode.el && !inject(ssrContextKey, null);
  const layers = [...useDefaults('reveal'), options];
  const changes = shallowRef(0);
  let first: WeakRef<Element> | undefined;
  let served: Entrance | undefined;
  let count = 0;
  let isPaused = false;

  const binding = bind<Options, AnyRevealHandle<Options>>(target, layers, {
    adapt(merged, element) {
      const given = withoutMotion(merged, element);
      first ??= new WeakRef(element);
      // Only the component's own first element is sure to be new.
      const isOwn = isClientMount && (instance.vnode.el as Node | null)?.contains(element);
      return isOwn && first.deref() === element ? asUnpainted(given) : given;
    },
    start(element, given) {
      const handle = start(element, given);
      if (isPaused) handle.pause?.();
      handle.subscribe(publish);
      return handle;
    },
    moved: publish,
  });

  function publish(): void {
    changes.value = ++count;
  }

  function hold(paused: boolean): void {
    isPaused = paused;
    binding.handle?.[paused ? 'pause' : 'resume']?.();
  }

  return {
    // Computed only if it is read, as a group's state is a pass over all its children.
    state: computed(() => (changes.value && binding.handle?.state) || 'shown'),
    entrance: computed(() => {
      // It stays as the server wrote it: a change could restart the play.
      served ??= isClientMount ? {} : spreadable(entranceProps(valuesOf(layers), isGroup));
      return served;
    }),
    show: () => binding.handle?.show(),
    reset: () => binding.handle?.reset(),
    pause: () => hold(true),
    resume: () => hold(false),
    stop: binding.stop,
  };
}
