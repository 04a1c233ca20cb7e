import { scan } from '@sightline/core';
import { spring } from '@sightline/core/spring';

if (REMEDY === 'first') import('@sightline/core/entrance.css');

scan(document, REMEDY === 'spring' ? spring({ stiffness: 60, damping: 4 }) : { duration: 800 });
