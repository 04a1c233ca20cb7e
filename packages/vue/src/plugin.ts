import type { Directive, ObjectPlugin } from 'vue';
import { DEFAULTS, type Defaults } from './defaults';

export const createPlugin = (
  vReveal: Directive,
  vRevealGroup: Directive,
): ObjectPlugin<[defaults?: Defaults]> => ({
  install(app, defaults = {}) {
    app.directive('reveal', vReveal).directive('reveal-group', vRevealGroup);
    app.provide(DEFAULTS, [defaults]);
  },
});
