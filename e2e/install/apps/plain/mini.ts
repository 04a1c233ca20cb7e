import { reveal } from '@sightline/core/mini';
import { Reveal } from '@sightline/react/mini';
import { reveal as action } from '@sightline/svelte/mini';
import { vReveal } from '@sightline/vue/mini';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp, h, withDirectives } from 'vue';

const byId = (id: string) => document.getElementById(id) as HTMLElement;

reveal('#mini');
createRoot(byId('react-mini-root')).render(
  createElement(Reveal, { as: 'p', id: 'react-mini' }, 'React'),
);
createApp(() => withDirectives(h('p', { id: 'vue-mini' }, 'Vue'), [[vReveal]])).mount(
  '#vue-mini-root',
);
action(byId('svelte-mini'));

// @ts-expect-error Only the full engine has this option.
export const wrong = () => reveal('#mini', { anchor: '#markup' });
