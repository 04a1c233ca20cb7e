import { scan } from '@sightline/core';

scan(document, { duration: 400 });
