import { useInView } from '@sightline/react';
import { render } from './render.tsx';

render(useInView);
