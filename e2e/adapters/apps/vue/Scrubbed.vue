<script setup>
import { useScrollProgress, useScrub, vScrub } from '@sightline/vue/lite';
import { h, onUpdated, shallowRef } from 'vue';
import { log } from '../shared.js';

const { p } = defineProps(['p']);
const bar = shallowRef();
const subject = shallowRef();
const ranged = shallowRef();

const { progress } = useScrollProgress({ range: 'scroll' });
const Whole = () => h('output', { id: 'whole' }, progress.value.toFixed(2));

// These getters read the props, so each render makes them anew.
useScrub(bar, () => !p.disabled && { opacity: [0, 1] }, { range: 'scroll' });
useScrollProgress(
  ranged,
  () => p && { range: ['entry 0%', 'cover 50%'], onProgress: () => log('progress') },
);
const refs = { subject };
onUpdated(() => log('render'));
</script>

<template>
  <main :class="p.active ? 'on' : 'off'">
    <nav>
      <Whole />
      <p id="bar" ref="bar">Bar</p>
      <p
        id="faded"
        v-scrub="{
          effect: [{ opacity: p.faintest }, { opacity: 1 }],
          subject: refs.subject,
          range: ['entry 0%', 'cover 50%'],
        }"
      >
        Faded
      </p>
    </nav>
    <h1>Top</h1>
    <div id="tracked" ref="subject"><p ref="ranged">Subject</p></div>
  </main>
</template>
