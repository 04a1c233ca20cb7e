import { scan } from '@sightline/core/lite';

scan(document, { duration: 800 });
