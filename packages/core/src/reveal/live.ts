import { startsOpaque } from '../effects/keyframes';
import type { Facts, LifecycleEvent } from '../machine/types';
import { assumedReading } from '../sensor/reading';
import type { Reading } from '../sensor/types';
import { mustShow, onConditions } from '../shared/conditions';
import { same } from '../shared/update';
import { announce, isNotice, type Notice } from './announce';
import { type Item, type LiveItem, publicState } from './item';
import { createLook } from './look';
import { mark } from './marks';
import { sightOf } from './place';
import { resolveSettings } from './settings';
import { type Trigger, triggerKey, type Verdict, watchTrigger } from './trigger';

/** What a live item tells the live window. */
export interface WindowHooks {
  /** The sensor has seen where it is. */
  sighted(item: Item, reading: Reading): void;
  /** It has nothing more to do. */
  retire(item: Item): void;
}

/** How the live window found an item. */
export interface Found {
  onScreen?: boolean;
  painted?: boolean;
  isCrowded?: boolean;
}

/**
 * Gives an item its actor, and connects that to the sensor and the element. Nothing is written
 * before the first `refresh()`.
 */
export function wake(
  item: Item,
  { onScreen, painted, isCrowded }: Found,
  hooks: WindowHooks,
): LiveItem {
  const { element } = item;
  const stopConditions = onConditions(refresh);
  const resolve = () => resolveSettings(element, item.source.optionsOf(element));
  let settings = resolve();
  let trigger: Trigger | undefined;
  let watched: unknown[] | undefined;
  let heard: Verdict | undefined;
  /** The last verdict that the machine and the user were told of. */
  let told: Pick<Verdict, 'trigger' | 'sight'> | undefined;
  // One that slept while shown may have been due a reset meanwhile.
  if (item.state === 'shown') told = { trigger: 1, sight: 0 };
  let asleep = false;
  const notices: Notice[] = [];

  const look = createLook(
    item,
    () => settings,
    !!isCrowded,
    () => {
      send('FINISH');
      trigger?.settle();
    },
  );
  const lifecycle = item.source.start(
    item.state,
    // Callbacks wait until the transition is over, so that they can safely call the handle.
    (action) => (isNotice(action) ? notices.push(action) : look[action]()),
    settings.options as object,
    element.id || 'reveal',
  );

  function tell(notice: Notice): void {
    if (!asleep)
      announce(notice, element, settings.options, heard?.reading ?? assumedReading(false));
  }

  const hasNoBox = (): boolean => heard?.reading.entry?.boundingClientRect.width === 0;

  /** It reads no styles in the usual case, since every render of a component asks. */
  const isExempt = (): boolean =>
    !element.animate ||
    (!settings.sensor && typeof IntersectionObserver !== 'function') ||
    settings.isDisabled() ||
    mustShow(element) ||
    // There is nothing to fade or to observe.
    (hasNoBox() && getComputedStyle(element).display === 'contents');

  function send(type: LifecycleEvent['type'], facts?: Facts): void {
    if (asleep) return;
    const { once, reset, exit } = settings;
    const before = publicState(item.state);
    item.state = lifecycle.send({ type, exempt: isExempt(), once, reset, exit, ...facts });
    const state = publicState(item.state);
    if (state !== before) item.source.onState?.(state, element);
    while (notices.length) tell(notices.shift() as Notice);
    retireIfDone();
  }

  function retireIfDone(): void {
    const isDone = item.state === 'shown' && settings.once && told?.trigger !== 0;
    if (isDone && !asleep) hooks.retire(item);
  }

  /** Tells the machine and the user what has changed since the last verdict. */
  function catchUp(): void {
    if (!heard || item.source.paused) return;
    const before = told;
    const { trigger: now, sight } = heard;
    told = heard;
    if (!now && before?.trigger !== 0) {
      tell('enter');
      // The callback may have paused it, and the entrance then waits for the resume.
      if (!item.source.paused) send('ENTER');
    } else if (now && before?.trigger === 0) {
      tell('leave');
    }
    // Also after a jump from beyond the element to just before its line.
    if (now && !sight && before && now !== before.trigger) send('LEAVE', { ahead: now > 0 });
    if (sight && before && sight !== before.sight) send('GONE', { ahead: sight > 0 });
    retireIfDone();
  }

  function watch(): void {
    if (asleep) return;
    const previous = trigger;
    try {
      trigger = watchTrigger(element, settings, told?.trigger === 0, (verdict) => {
        if (verdict.reading !== heard?.reading) hooks.sighted(item, verdict.reading);
        heard = verdict;
        if (hasNoBox() && item.state === 'hidden') send('ARM');
        catchUp();
      });
      // A sensor that answers at once may have finished the item already.
      if (asleep) trigger.stop();
    } catch (error) {
      console.error(error);
      send('SHOW', { exempt: true });
    }
    // Last, so that what the two share is kept.
    previous?.stop();
  }

  function refresh(): void {
    const isFirst = !watched;
    if (!isFirst) settings = resolve();
    const { initial } = settings;
    const seen = isFirst
      ? onScreen && (initial === 'auto' ? painted : initial === 'show')
      : item.state === 'bypassed' && !isExempt() && !sightOf(element);
    const key = triggerKey(settings);
    const isSame = same(key, watched);
    watched = key;
    send('ARM', { seen });
    if (!asleep && /shown|bypassed/.test(item.state)) look.release();
    // Waiting a frame for the sensor would blank what an opaque entrance is chosen to keep visible.
    if (isFirst && onScreen && !seen && startsOpaque(settings.effect)) {
      heard = { trigger: 0, sight: 0, reading: assumedReading(true) };
      catchUp();
    }
    if (!isSame) watch();
  }

  /** Ending the motion under a pressed pointer would move the target away from its click. */
  function onFocus(): void {
    if (item.state !== 'animating' || !element.matches(':hover,:active')) refresh();
  }

  element.addEventListener('focusin', onFocus);

  return {
    refresh,
    send(type) {
      send(type);
      if (type !== 'RESET' || item.state !== 'hidden') return;
      // A new reading decides whether it plays again.
      heard = told = undefined;
      watch();
    },
    isBusy: () => told?.sight === 0 || /ing$/.test(item.state),
    syncPause() {
      look.freeze(!!item.source.paused);
      catchUp();
      if (!item.source.paused && told?.trigger === 0) send('ENTER');
    },
    sleep() {
      asleep = true;
      trigger?.stop();
      lifecycle.stop();
      look.clear();
      stopConditions();
      element.removeEventListener('focusin', onFocus);
      if (item.state === 'hidden') mark(element, undefined, settings.classes);
    },
  };
}
