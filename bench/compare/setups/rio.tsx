import { useEffect, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { useInView } from 'react-intersection-observer';
import './rio.css';

function Item({ className }: { className: string }) {
  const { ref, inView } = useInView({ triggerOnce: true });
  // The server's markup is visible, and waits only once React runs.
  const [hydrated, setHydrated] = useState(false);
  useEffect(() => setHydrated(true), []);
  return (
    <div ref={ref} className={className} data-waiting={hydrated && !inView ? '' : undefined}>
      Content
    </div>
  );
}

function render(): void {
  const item = document.querySelector('.item');
  if (item?.parentElement) hydrateRoot(item.parentElement, <Item className={item.className} />);
}

render();
// Not a remedy: in a React app, all new content comes from a render.
addEventListener('added', render);
