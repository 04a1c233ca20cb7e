import { render } from './render.tsx';

render(() => ({ inView: false }));
