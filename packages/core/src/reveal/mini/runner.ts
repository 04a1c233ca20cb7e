import { findRule } from '../../machine/lookup';
import { publicState } from '../../machine/states';
import { tableWithoutExit } from '../../machine/table.generated';
import type { LifecycleEvent } from '../../machine/types';
import type { Reading } from '../../sensor/types';
import { onConditions } from '../../shared/conditions';
import { safely } from '../../shared/report';
import { announce, isNotice, type Notice } from '../announce';
import { hold, UNSEEN } from '../effects/hold';
import { exemptionOf, isAimedAt } from '../exemption';
import type { Command, Item, Sighting } from '../item';
import { mark, stopGuarding } from '../marks';
import { onArrival } from './arrival';
import { play } from './play';
import { type MiniSettings, resolveMini } from './settings';

/** Reports whether an element has reached its trigger: soon, and then on each change. */
export type Observe = (element: Element, listener: (reading: Reading) => void) => () => void;

/** Joins one element's sensor, machine and look. The result takes the commands of its source. */
export function createRunner(item: Item, observe: Observe): (command: Command) => void {
  const { element } = item;
  let settings: MiniSettings;
  let reading = { inView: false } as Reading;
  /** How the reader has seen the element, if its first reading finds it in sight. */
  let sighting: Sighting | undefined;
  let waiting: Animation | undefined;
  let playing: AbortController | undefined;
  /** Set for as long as the element is watched. */
  let stopSensor: (() => void) | undefined;
  let stopConditions: (() => void) | undefined;

  const isFinished = (): boolean => settings.once && item.state === 'shown';
  const seemsBoxless = (): boolean => reading.entry?.boundingClientRect.width === 0;

  function stopWaiting(): void {
    waiting?.cancel();
    waiting = undefined;
  }

  async function animate(): Promise<void> {
    playing = new AbortController();
    const { signal } = playing;
    await play(item, settings, signal, stopWaiting).catch(console.error);
    if (signal.aborted) return;
    watch();
    send('FINISH');
  }

  function tell(notice: Notice): void {
    if (stopSensor) announce(notice, element, settings.options, reading);
  }

  function send(type: LifecycleEvent['type'], seen?: Sighting): void {
    const before = item.state;
    const exemption = exemptionOf(element, settings, settings.disabled, seemsBoxless());
    // Whether it may be hidden is open until its first reading.
    if (type === 'ARM' && sighting && !exemption) return;
    const [, state = before, ...actions] = findRule(tableWithoutExit, before, {
      type,
      exempt: !!exemption,
      seen: !!seen,
      once: settings.once,
    });
    item.state = state;
    if (state !== before) {
      playing?.abort();
      // A play has left its own reason, if it has one.
      if (type !== 'FINISH') item.reason = exemption ?? (state === 'shown' ? item.reason : seen);
    }
    if (actions.includes('conceal')) waiting ??= safely(hold, element, UNSEEN);
    if (actions.includes('play')) animate();
    if (actions.includes('release')) stopWaiting();
    mark(element, publicState(state));
    if (publicState(state) !== publicState(before))
      item.source.onState?.(publicState(state), element);
    for (const action of actions) if (isNotice(action)) tell(action);
    if (type !== 'ARM' && isFinished() && !reading.inView) stop();
  }

  function hear(next: Reading): void {
    // A play moves the box that the sensor sees, so the element is read again afterwards.
    if (item.state === 'animating') return;
    const wasInView = reading.inView;
    const seen = sighting;
    reading = next;
    sighting = undefined;
    if (seen || seemsBoxless()) send('ARM', next.inView ? seen : undefined);
    if (next.inView === wasInView) return;
    tell(next.inView ? 'enter' : 'leave');
    if (stopSensor) send(next.inView ? 'ENTER' : 'GONE');
  }

  /** Reads the element and the conditions afresh. It hears of their changes, and of focus. */
  function recheck(focus?: Event): void {
    if (!item.source.items.has(item) || (focus && isAimedAt(element, item.state))) return;
    watch();
    send('ARM');
  }

  /** Starts watching, or asks for a new reading. */
  function watch(): void {
    stopSensor?.();
    stopSensor = settings.sensor?.observe(element, {}, hear) ?? observe(element, hear);
    stopConditions = onConditions(recheck);
    element.addEventListener('focusin', recheck);
  }

  function stop(): void {
    stopSensor?.();
    stopSensor = undefined;
    stopConditions?.();
    element.removeEventListener('focusin', recheck);
  }

  function start(isUnstyled: boolean): void {
    const { initial, sensor } = settings;
    const isUnpainted =
      item.isFresh || isUnstyled || sensor || getComputedStyle(element).opacity === '0';
    if (initial === 'show') sighting = 'initial';
    if (initial === 'auto' && !isUnpainted) sighting = 'painted';
    recheck();
  }

  return (command) => {
    settings = resolveMini(element, item.source.optionsOf(element));
    if (command === 'DESTROY') {
      stop();
      send(command);
      stopGuarding(element);
    } else if (command === 'SHOW' || command === 'RESET') {
      sighting = undefined;
      watch();
      send(command);
      if (item.state === 'hidden') reading = { inView: false } as Reading;
    } else if (stopSensor || isFinished()) send('ARM');
    else onArrival(element, start);
  };
}
