declare const k: import('./in-page').Kit;
declare const meter: import('./meter').Meter;
declare const stage: import('./stage').Stage;
declare const film: import('./film').Film;
