import { scan } from '@sightline/core';

if (REMEDY === 'spring') scan(document, { duration: 800, easing: 'ease-out-back' });
else scan(document, { duration: 800 });
