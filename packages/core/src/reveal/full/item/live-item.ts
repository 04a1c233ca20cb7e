import {
  initialStanding,
  isBusy,
  isFinished,
  nextStep,
  type Position,
  type Standing,
} from '../../../machine/standing';
import { publicState } from '../../../machine/states';
import type { Lifecycle, LifecycleAction, LifecycleEvent } from '../../../machine/types';
import { assumedReading } from '../../../sensor/reading';
import type { Reading } from '../../../sensor/types';
import { same } from '../../../shared/update';
import { announce, isNotice, type Notice } from '../../announce';
import { startsOpaque } from '../../effects/keyframes';
import type { EffectPlugin } from '../../effects/types';
import { entranceOf } from '../../entrance/hand-over';
import { type Exemption, exemptionOf, isAimedAt } from '../../exemption';
import type { Sighting } from '../../item';
import { sightOf } from '../../trigger/sight';
import { resolveSettings, type Settings } from '../options/settings';
import { sharedSettings } from '../options/shared-settings';
import { Trigger, triggerKey } from '../trigger/trigger';
import { type Arrival, sightingOf } from './arrival';
import { markWithClasses } from './classes';
import { type Item, items } from './item';
import type { Live } from './live';
import { Look } from './look';

/** What a live item tells the live window. */
export interface WindowHooks {
  onReading(item: Item, reading: Reading): void;
  /** Its reveal has begun. */
  onStart(item: Item): void;
  /** It has nothing more to do. */
  onFinished(item: Item): void;
}

function onFocus({ currentTarget }: Event): void {
  const item = items.get(currentTarget as Element);
  if (item && !isAimedAt(item.element, item.state)) item.live?.refresh();
}

/**
 * Joins one element's trigger, standing, machine and look. It only carries messages: `standing.ts`
 * decides what a position means, and the chart what an event does.
 */
export class LiveItem implements Live {
  settings: Settings;
  standing: Standing;
  readonly #item: Item;
  readonly #hooks: WindowHooks;
  readonly #lifecycle: Lifecycle;
  readonly #look: Look;
  /** Callbacks wait until a transition is over, so that they can safely call the handle. */
  readonly #notices: Notice[] = [];
  #trigger: Trigger | undefined;
  #reading: Reading | undefined;
  /** What entrance.css has begun, which the next play carries on. */
  #entrance: EffectPlugin | undefined;
  #isCatchingUp = false;
  #status: 'working' | 'failed' | 'stopped' = 'working';

  /** Nothing is written before `start()` or `send()`. */
  constructor(item: Item, hooks: WindowHooks, holdsTransform = false) {
    const { element, source, state } = item;
    this.#item = item;
    this.#hooks = hooks;
    this.settings = sharedSettings(element, source.optionsOf(element));
    this.standing = initialStanding(state);
    this.#look = new Look(item, holdsTransform, () => {
      this.send({ type: 'FINISH' });
      this.#trigger?.settle();
    });
    const perform = (action: LifecycleAction): void => this.#perform(action);
    this.#lifecycle = source.engine.startLifecycle(
      state,
      perform,
      this.settings.options as object,
      element.id || 'reveal',
    );
    element.addEventListener('focusin', onFocus);
  }

  get isBusy(): boolean {
    return isBusy(this.#item.state, this.standing);
  }

  start(arrival: Arrival = {}): void {
    if (arrival.isOnScreen && this.#carryOnEntrance(arrival)) return;
    const sighting = sightingOf(arrival, this.settings);
    this.#arm(sighting);
    // Waiting a frame for the sensor would blank what an opaque entrance is chosen to keep visible.
    if (arrival.isOnScreen && !sighting && !document.hidden && startsOpaque(this.settings.effect)) {
      this.#moveTo('inside', assumedReading(true));
    }
    this.#watch();
  }

  refresh(): void {
    const { element, source, state } = this.#item;
    const before = triggerKey(this.settings);
    this.settings = resolveSettings(element, source.optionsOf(element));
    this.#arm(state === 'bypassed' ? this.#lastingSighting() : undefined);
    if (!same(before, triggerKey(this.settings))) this.#watch();
  }

  send(event: LifecycleEvent, sighting?: Sighting): void {
    if (this.#status === 'stopped') return;
    const item = this.#item;
    const { once, reset, exit } = this.settings;
    const before = item.state;
    const exemption = event.type === 'FINISH' ? undefined : this.#exemption();
    item.state = this.#lifecycle.send({
      exempt: !!exemption,
      seen: !!sighting,
      once,
      reset,
      exit,
      ...event,
    });
    const state = publicState(item.state);
    if (state !== 'shown') item.reason = undefined;
    else if (before !== 'shown') item.reason = exemption ?? sighting ?? item.reason;
    if (state !== publicState(before)) item.source.onState?.(state, item.element);
    while (this.#notices.length) this.#tell(this.#notices.shift() as Notice);
    if (this.#status === 'failed' && !exemption) this.send({ type: 'ARM', exempt: true });
    this.#retireIfFinished();
  }

  reset(): void {
    this.send({ type: 'RESET' });
    if (this.#item.state !== 'hidden') return;
    this.standing = {};
    this.#reading = undefined;
    this.#watch();
  }

  syncPause(): void {
    this.#look.setPaused(!!this.#item.source.isPaused);
    this.#catchUp();
  }

  stop(): void {
    const { element, state } = this.#item;
    this.#status = 'stopped';
    this.#trigger?.stop();
    this.#lifecycle.stop();
    this.#look.stop();
    element.removeEventListener('focusin', onFocus);
    if (state === 'hidden') markWithClasses(element, undefined, this.settings.classes);
  }

  /** Reveals the element at once if entrance.css is playing it, and says whether it is. */
  #carryOnEntrance({ isPainted }: Arrival): boolean {
    const { element, source, hadState } = this.#item;
    if (hadState || source.isPaused) return false;
    this.#entrance = entranceOf(element, this.settings, !isPainted);
    if (!this.#entrance) return false;
    this.#moveTo('inside', assumedReading(true));
    this.#entrance = undefined;
    this.#watch();
    return true;
  }

  #exemption(): Exemption | undefined {
    if (this.#status === 'failed') return 'error';
    const { settings } = this;
    return exemptionOf(this.#item.element, settings, settings.isDisabled(), this.#seemsBoxless());
  }

  /** An element that is visible without having played stays so while the reader can see it. */
  #lastingSighting(): Sighting | undefined {
    const { element, reason } = this.#item;
    if (reason === 'twin') return reason;
    if (this.#exemption() || sightOf(element) !== 'inside') return undefined;
    return reason === 'initial' ? reason : 'painted';
  }

  #seemsBoxless(): boolean {
    return this.#reading?.entry?.boundingClientRect.width === 0;
  }

  #arm(sighting?: Sighting): void {
    this.send({ type: 'ARM' }, sighting);
    // The chart stays where it is, but the classes may have changed.
    if (this.#status !== 'stopped' && publicState(this.#item.state) === 'shown')
      this.#perform('release');
  }

  #perform(action: LifecycleAction): void {
    if (isNotice(action)) {
      this.#notices.push(action);
      return;
    }
    try {
      const effect = action === 'play' && this.#entrance;
      this.#look[action](effect ? { ...this.settings, effect } : this.settings);
    } catch (error) {
      this.#fail(error);
    }
  }

  /** From now on the item is exempt, so that whatever went wrong leaves it visible. */
  #fail(error: unknown): void {
    console.error(error);
    if (this.#status === 'working') this.#status = 'failed';
  }

  #tell(notice: Notice): void {
    if (this.#status === 'stopped') return;
    announce(
      notice,
      this.#item.element,
      this.settings.options,
      this.#reading ?? assumedReading(false),
    );
    if (notice === 'start') this.#hooks.onStart(this.#item);
  }

  #watch(): void {
    if (this.#status === 'stopped') return;
    const previous = this.#trigger;
    this.#trigger = new Trigger(
      this.#item.element,
      this.settings,
      this.standing.applied,
      (position, reading) => this.#moveTo(position, reading),
    );
    try {
      this.#trigger.start();
    } catch (error) {
      this.#fail(error);
      this.send({ type: 'SHOW' });
    }
    // Last, so that what the two share is kept.
    previous?.stop();
  }

  #moveTo(position: Position, reading: Reading): void {
    if (reading !== this.#reading) this.#hooks.onReading(this.#item, reading);
    this.#reading = reading;
    this.standing.position = position;
    if (this.#seemsBoxless() && this.#item.state === 'hidden') this.send({ type: 'ARM' });
    this.#catchUp();
  }

  #catchUp(): void {
    // What a callback changes is picked up by the loop that called it.
    if (this.#isCatchingUp) return;
    this.#isCatchingUp = true;
    while (this.#status !== 'stopped') {
      this.standing.isPaused = this.#item.source.isPaused;
      const step = nextStep(this.standing);
      if (!step) break;
      this.standing = step.standing;
      if (step.notice) this.#tell(step.notice);
      if (step.event) this.send(step.event);
      this.#retireIfFinished();
    }
    this.#isCatchingUp = false;
  }

  #retireIfFinished(): void {
    const isDone = isFinished(this.#item.state, this.standing, this.settings.once);
    if (isDone && this.#status !== 'stopped') this.#hooks.onFinished(this.#item);
  }
}
