import { inView, reveal, revealGroup, track } from '@sightline/core';
import { log, margin, range, statusOf, visit } from '../shared.js';
import { item, late, render, row, scroller } from './server.js';

const $ = (id) => document.getElementById(id);

function write(id, text) {
  $(id).textContent = text;
}

function grow(list, length, markup) {
  for (const n of range(length).slice(list.children.length))
    list.insertAdjacentHTML('beforeend', markup(n));
}

export function start(container, initial, hydrate) {
  let bound = {};
  let last = hydrate ? initial : {};

  /** Keeps one handle on an element, or none, and gives it the options. */
  function use(name, make, element, options) {
    const { element: before, handle } = bound[name] ?? {};
    if (before === element) return handle?.update(() => options);
    handle?.destroy();
    bound[name] = { element, handle: element && make(element, options) };
  }

  function revealLate(element, options) {
    const handle = reveal(element, options);
    handle.subscribe((state) => write('state', state));
    write('state', handle.state);
    return handle;
  }

  function patch(props) {
    if (!last.mounted) container.innerHTML = render(props);
    else {
      if (props.late !== last.late) $('late')?.remove();
      if (props.late && !$('late')) $('state').insertAdjacentHTML('beforebegin', late);
      if (props.scroller !== last.scroller) $('scroller').outerHTML = scroller;
    }
    grow($('group'), props.items, item);
    grow($('rows'), props.rows, row);
    $('card').className = props.active ? 'on' : 'off';
    $('card').setAttribute('style', `color: ${props.active ? 'red' : 'blue'}`);
  }

  function bind({ duration, once, disabled, label, themeDuration }) {
    const status = (_, reading) => write('status', statusOf(true, reading.inView));
    const onStart = () => log(`start ${label}`);
    const onProgress = (_, { progress }) => write('progress', progress.toFixed(2));
    use('hero', reveal, $('hero'), { duration });
    use('status', inView, $('hero'), { onMeasure: status, onChange: status });
    use('card', reveal, $('card'), {
      duration,
      once,
      disabled,
      rootMargin: margin(),
      onStart,
    });
    use('late', revealLate, $('late'), { duration });
    use('group', revealGroup, $('group'), { duration, stagger: 20 });
    use('inner', inView, $('inner'), { root: $('scroller'), rootMargin: '100px', onEnter: visit });
    use('last', inView, $('rows').lastElementChild, { onEnter: visit });
    use('tracked', track, $('tracked'), { onProgress });
    use('themed', reveal, $('themed'), { duration: themeDuration, easing: 'linear' });
  }

  function set(props) {
    if (props.mounted) {
      patch(props);
      bind(props);
    } else {
      for (const { handle } of Object.values(bound)) handle?.destroy();
      bound = {};
      container.replaceChildren();
    }
    last = props;
  }

  set(initial);
  return set;
}
