import { scan } from '@sightline/core';

scan(document, { duration: 700, easing: 'ease-out-cubic', offset: 60 });
