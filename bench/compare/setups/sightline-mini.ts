import { scan } from '@sightline/core/mini';

scan(document, { duration: 800 });
