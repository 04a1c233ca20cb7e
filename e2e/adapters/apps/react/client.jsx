import { createRoot, hydrateRoot } from 'react-dom/client';
import { App } from './page.jsx';

export function start(container, props, hydrate) {
  const root = hydrate ? hydrateRoot(container, <App {...props} />) : createRoot(container);
  const set = (next) => root.render(<App {...next} />);
  if (!hydrate) set(props);
  return set;
}
