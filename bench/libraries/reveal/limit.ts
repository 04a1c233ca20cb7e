// The least that plays Sightline's fade-up: no options, no cleaning up, and a page that never changes.
const keyframes = [
  { opacity: 0, transform: 'translateY(24px)' },
  { opacity: 1, transform: 'translateY(0)' },
];
const timing = { duration: 400, easing: 'ease-out', fill: 'both' } as const;

const screenful = innerHeight;
const items = [...document.querySelectorAll('.item')]
  .map((element) => ({ element, top: element.getBoundingClientRect().top }))
  .sort((a, b) => a.top - b.top);
/** A paused animation hides each of these. */
const waiting: { top: number; animation: Animation }[] = [];
let next = 0;

function update(): void {
  const line = scrollY + screenful;
  // Several screens at a time, since gaining a transform lays out an item's siblings.
  if ((items[next]?.top ?? Infinity) < line + screenful) {
    for (let item = items[next]; item && item.top < line + 3 * screenful; item = items[++next]) {
      const animation = item.element.animate(keyframes, timing);
      animation.pause();
      waiting.push({ top: item.top, animation });
    }
  }
  while (waiting[0] && waiting[0].top <= line) waiting.shift()?.animation.play();
}

addEventListener('scroll', update);
update();
