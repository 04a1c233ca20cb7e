import { scan } from '@sightline/core';
import AOS from '@sightline/core/aos';
import { Reveal } from '@sightline/react';
import { reveal } from '@sightline/svelte';
import { vReveal } from '@sightline/vue';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp, h, withDirectives } from 'vue';

const byId = (id: string) => document.getElementById(id) as HTMLElement;

scan();
AOS.init({ once: true });
createRoot(byId('react-root')).render(createElement(Reveal, { as: 'p', id: 'react' }, 'React'));
createApp(() => withDirectives(h('p', { id: 'vue' }, 'Vue'), [[vReveal]])).mount('#vue-root');
reveal(byId('svelte'));

// @ts-expect-error The types arrived, and are not `any`.
export const wrong = () => scan(document, { duration: true });
