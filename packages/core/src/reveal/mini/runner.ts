import { findRule } from '../../machine/lookup';
import { publicState } from '../../machine/states';
import { tableWithoutExit } from '../../machine/table.generated';
import type { LifecycleAction, LifecycleEvent, LifecycleState } from '../../machine/types';
import type { Reading } from '../../sensor/types';
import { onConditions } from '../../shared/conditions';
import { safely } from '../../shared/report';
import { schedule } from '../../shared/scheduler';
import { announce, isNotice, type Notice } from '../announce';
import { hold, UNSEEN } from '../effects/hold';
import { isPlugin } from '../effects/lookup';
import { poseOf, visiblePose } from '../effects/pose';
import type { EffectPlugin } from '../effects/types';
import { entranceOf } from '../entrance/hand-over';
import { exemptionOf, isAimedAt } from '../exemption';
import type { Command, Item, Sighting } from '../item';
import { mark, stopGuarding } from '../marks';
import { onArrival } from './arrival';
import { play } from './play';
import type { Observe } from './sensor';
import { type MiniSettings, resolveMini } from './settings';

const OUT_OF_VIEW = { inView: false } as Reading;

/** Joins one element's sensor, machine and look. The result takes the commands of its source. */
export function createRunner(item: Item, observe: Observe): (command: Command) => void {
  const { element } = item;
  let settings: MiniSettings;
  let reading = OUT_OF_VIEW;
  let isInSight = false;
  /** How the reader has seen the element, if its first reading finds it in sight. */
  let sighting: Sighting | undefined;
  /** What entrance.css has begun, which the next play carries on. */
  let entrance: EffectPlugin | undefined;
  let waiting: Animation | undefined;
  let waitingLook: string | undefined;
  let stopPlaying: (() => void) | undefined;
  /** Set for as long as the element is watched. */
  let stopSensor: (() => void) | undefined;
  let stopConditions: (() => void) | undefined;

  const isFinished = (): boolean => settings.once && item.state === 'shown';
  const seemsBoxless = (): boolean => reading.entry?.boundingClientRect.width === 0;

  function stopWaiting(): void {
    waiting?.cancel();
    waiting = undefined;
  }

  function conceal(): void {
    const { effect } = settings;
    const look = (!isPlugin(effect) && visiblePose(poseOf(effect))) || UNSEEN;
    // Updates with the same options come with every render.
    if (waiting && JSON.stringify(look) === waitingLook) return;
    stopWaiting();
    waiting = safely(hold, element, [look]);
    waitingLook = JSON.stringify(look);
  }

  function onEnd(): void {
    watch();
    send('FINISH');
  }

  function changeLook(actions: LifecycleAction[]): void {
    if (actions.includes('conceal')) conceal();
    if (actions.includes('release')) stopWaiting();
    if (actions.includes('play')) {
      const effect = entrance ?? settings.effect;
      stopPlaying = play(item, { ...settings, effect }, { onTakeOver: stopWaiting, onEnd });
    }
  }

  function markState(before: LifecycleState): void {
    const state = publicState(item.state);
    mark(element, state);
    if (state !== publicState(before)) item.source.onState?.(state, element);
  }

  function tell(notice: Notice): void {
    if (stopSensor) announce(notice, element, settings.options, reading);
  }

  /** Leaves the present state. After a play, the reason that the play left stands. */
  function moveTo(state: LifecycleState, reason: Item['reason']): void {
    stopPlaying?.();
    stopPlaying = undefined;
    item.reason = reason ?? (state === 'shown' ? item.reason : undefined);
    item.state = state;
  }

  function send(type: LifecycleEvent['type'], seen?: Sighting): void {
    const before = item.state;
    const exemption =
      type === 'FINISH'
        ? undefined
        : exemptionOf(element, settings, settings.disabled, seemsBoxless());
    // Whether it may be hidden is open until its first reading.
    if (type === 'ARM' && sighting && !exemption) return;
    // One that is visible without having played stays so while the reader can see it.
    const isStillSeen = before === 'bypassed' && isInSight;
    const facts = { exempt: !!exemption, seen: !!seen || isStillSeen, once: settings.once };
    const [, state = before, ...actions] = findRule(tableWithoutExit, before, { type, ...facts });

    if (state !== before) moveTo(state, exemption ?? seen);
    changeLook(actions);
    markState(before);
    for (const action of actions) if (isNotice(action)) tell(action);
    // An ARM that changes nothing may come just before the last `leave` is told.
    const isIdle = type === 'ARM' && state === before;
    if (!isIdle && isFinished() && !reading.inView) stop();
  }

  function onReading(next: Reading, isNowInSight = next.inView): void {
    // A play moves the box that the sensor sees, so readings are dropped until its end asks for a new one.
    if (item.state === 'animating') return;
    const wasInView = reading.inView;
    const seen = sighting;
    entrance = seen && isNowInSight ? entranceOf(element, settings) : undefined;
    // An entrance that has begun does not wait for a trigger line.
    const inView = next.inView || !!entrance;
    reading = { ...next, inView };
    isInSight = isNowInSight;
    sighting = undefined;
    if (!entrance && (seen || seemsBoxless())) send('ARM', isInSight ? seen : undefined);
    if (inView === wasInView) return;
    tell(inView ? 'enter' : 'leave');
    if (stopSensor) send(inView ? 'ENTER' : 'GONE');
    entrance = undefined;
  }

  /** An observer tells only of changes, so when the conditions change it is asked for a new reading. */
  function rearm(): void {
    if (!item.source.items.has(item)) return;
    watch();
    send('ARM');
  }

  function onFocus(): void {
    if (!isAimedAt(element, item.state)) rearm();
  }

  /** Starts watching, or asks for a new reading. */
  function watch(): void {
    const { sensor, threshold } = settings;
    const stopEarlier = stopSensor;
    stopSensor =
      sensor?.observe(element, { threshold }, onReading) ??
      observe(element, onReading, settings, reading.inView);
    // Last, so that an observer that the two share is kept.
    stopEarlier?.();
    stopConditions = onConditions(rearm);
    element.addEventListener('focusin', onFocus);
  }

  function stop(): void {
    stopSensor?.();
    stopSensor = undefined;
    stopConditions?.();
    element.removeEventListener('focusin', onFocus);
  }

  function start(isUnstyled: boolean): void {
    const { initial, sensor } = settings;
    const isUnpainted =
      item.isFresh || isUnstyled || !!sensor || getComputedStyle(element).opacity === '0';
    if (initial === 'show') sighting = 'initial';
    else if (entranceOf(element, settings, isUnpainted) || (initial !== 'animate' && !isUnpainted))
      sighting = 'painted';
    // Hiding it now would make the next newcomer's style read a recalculation.
    schedule('write', rearm);
  }

  /** What a change of options has to watch afresh for. */
  const linesOf = (of: MiniSettings | undefined): string => `${of?.offset} ${of?.threshold}`;

  return (command) => {
    const lines = linesOf(settings);
    settings = resolveMini(element, item.source.optionsOf(element));
    if (command === 'DESTROY') {
      stop();
      send(command);
      stopGuarding(element);
    } else if (command === 'SHOW' || command === 'RESET') {
      sighting = undefined;
      watch();
      send(command);
      if (item.state === 'hidden') {
        reading = OUT_OF_VIEW;
        watch();
      }
    } else if (stopSensor && lines !== linesOf(settings)) rearm();
    else if (stopSensor || isFinished()) send('ARM');
    else onArrival(element, start);
  };
}
