import { transition } from '../../machine/lookup';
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
import { sightSensor } from './sensor';
import { type MiniSettings, resolveMini } from './settings';

/** Joins one element's sensor, machine and look. The result takes the commands of its source. */
export function createRunner(item: Item): (command: Command) => void {
  const { element } = item;
  let settings: MiniSettings;
  let reading = { inView: false } as Reading;
  /** How the reader has seen the element, if its first reading finds it in sight. */
  let sighting: Sighting | undefined;
  let waiting: Animation | undefined;
  let playing: AbortController | undefined;
  /** Set for as long as the element is watched. */
  let stopWatching: (() => void) | undefined;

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
    if (stopWatching) announce(notice, element, settings.options, reading);
  }

  function send(type: LifecycleEvent['type'], seen?: Sighting): void {
    const before = item.state;
    const exemption = exemptionOf(element, settings, settings.disabled, true);
    // Whether it may be hidden is open until its first reading.
    if (type === 'ARM' && sighting && !exemption) return;
    const event = { type, exempt: !!exemption, seen: !!seen, once: settings.once };
    const [state, actions] = transition(tableWithoutExit, before, event);
    item.state = state;
    if (state !== before) {
      playing?.abort();
      item.reason = exemption ?? seen ?? item.reason;
    }
    if (actions.includes('conceal')) waiting ??= safely(hold, element, UNSEEN);
    if (actions.includes('play')) animate();
    if (actions.includes('release')) stopWaiting();
    mark(element, publicState(state));
    if (publicState(state) !== publicState(before))
      item.source.onState?.(publicState(state), element);
    for (const action of actions) if (isNotice(action)) tell(action);
    if (settings.once && item.state === 'shown' && !reading.inView) stop();
  }

  function hear(next: Reading): void {
    // A play moves the box that the sensor sees, so the element is read again afterwards.
    if (item.state === 'animating') return;
    const hasCrossed = next.inView !== reading.inView;
    const seen = sighting;
    reading = next;
    sighting = undefined;
    if (seen) send('ARM', next.inView ? seen : undefined);
    if (hasCrossed) tell(next.inView ? 'enter' : 'leave');
    if (hasCrossed && stopWatching) send(next.inView ? 'ENTER' : 'GONE');
  }

  /** The conditions have changed, or the element has taken focus or loaded an image. */
  function recheck(event?: Event): void {
    if (event && isAimedAt(element, item.state)) return;
    watch();
    send('ARM');
  }

  /** Starts watching, or asks for a new reading. */
  function watch(): void {
    const listening = new AbortController();
    // First, so that what all listeners share is kept.
    const stopConditions = onConditions(() => recheck());
    stop();
    const stopSensor = (settings.sensor ?? sightSensor).observe(element, {}, hear);
    for (const type of ['focusin', 'load']) element.addEventListener(type, recheck, listening);
    stopWatching = () => {
      listening.abort();
      stopConditions();
      stopSensor();
    };
  }

  function stop(): void {
    stopWatching?.();
    stopWatching = undefined;
  }

  function start(isUnstyled: boolean): void {
    if (!item.source.items.has(item)) return;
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
    } else if (stopWatching) send('ARM');
    else onArrival(element, start);
  };
}
