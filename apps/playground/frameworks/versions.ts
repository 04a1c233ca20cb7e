import vanillaSource from './vanilla.ts?raw';
import svelteSource from './Walk.svelte?raw';
import reactSource from './Walk.tsx?raw';
import vueSource from './Walk.vue?raw';

export interface Version {
  source: string;
  /** Fetches the framework. The result builds the page, and returns what takes it down. */
  load(): Promise<(stage: Element) => () => void>;
}

export const versions = {
  vanilla: {
    source: vanillaSource,
    load: async () => (await import('./vanilla.ts')).mount,
  },
  react: {
    source: reactSource,
    async load() {
      const [{ createElement }, { createRoot }, { Walk }] = await Promise.all([
        import('react'),
        import('react-dom/client'),
        import('./Walk.tsx'),
      ]);
      return (stage) => {
        const root = createRoot(stage);
        root.render(createElement(Walk));
        return () => root.unmount();
      };
    },
  },
  vue: {
    source: vueSource,
    async load() {
      const [{ createApp }, walk] = await Promise.all([import('vue'), import('./Walk.vue')]);
      return (stage) => {
        const app = createApp(walk.default);
        app.mount(stage);
        return () => app.unmount();
      };
    },
  },
  svelte: {
    source: svelteSource,
    async load() {
      const [{ mount, unmount }, walk] = await Promise.all([
        import('svelte'),
        import('./Walk.svelte'),
      ]);
      return (target) => {
        const app = mount(walk.default, { target });
        return () => unmount(app);
      };
    },
  },
} satisfies Record<string, Version>;
