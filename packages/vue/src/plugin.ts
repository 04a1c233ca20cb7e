import type { Directive, ObjectPlugin } from 'vue';
import { DEFAULTS, type Defaults } from './defaults';

export const createPlugin = (
  directives: Record<string, Directive>,
): ObjectPlugin<[defaults?: Defaults]> => ({
  install(app, defaults = {}) {
    for (const [name, directive] of Object.entries(directives)) app.directive(name, directive);
    app.provide(DEFAULTS, [defaults]);
  },
});
