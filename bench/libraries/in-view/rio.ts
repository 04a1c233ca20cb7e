import { useInView } from 'react-intersection-observer';
import { render } from './render.tsx';

render(useInView);
