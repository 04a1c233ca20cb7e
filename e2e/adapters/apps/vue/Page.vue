<script setup>
import { useInView, useReveal, useScrollProgress } from '@sightline/vue';
import { ref, shallowRef } from 'vue';
import { log, margin, range, statusOf, visit } from '../shared.js';
import Scroller from './Scroller.vue';
import Themed from './Themed.vue';

const { p } = defineProps(['p']);
const hero = shallowRef();
const late = shallowRef();
const tracked = shallowRef();
const rows = ref([]);

const { inView, measured } = useInView(hero);
const { state } = useReveal(late, () => ({ duration: p.duration }));
const { progress } = useScrollProgress(tracked);
useInView(() => rows.value.find(({ id }) => id === `row${p.rows}`), { onEnter: visit });

const logger = (label) => () => log(`start ${label}`);
</script>

<template>
  <main>
    <output id="status" @vue:mounted="({ el }) => p.readsLayout && el.offsetWidth">{{ statusOf(measured, inView) }}</output>
    <h1 id="hero" ref="hero" v-reveal="{ duration: p.duration }">Hero</h1>
    <button
      id="card"
      v-reveal="{
        duration: p.duration,
        once: p.once,
        disabled: p.disabled,
        rootMargin: margin(),
        onStart: logger(p.label),
      }"
      type="button"
      :class="p.active ? 'on' : 'off'"
      :style="{ color: p.active ? 'red' : 'blue' }"
    >
      Card
    </button>
    <section>
      <p v-if="p.late" id="late" :key="p.late" ref="late">Late</p>
      <output id="state">{{ state }}</output>
    </section>
    <ul id="group" v-reveal-group="{ duration: p.duration, stagger: 20 }">
      <li v-for="n in range(p.items)" :id="`item${n}`" :key="n">Item</li>
    </ul>
    <Scroller :key="p.scroller" />
    <ol id="rows">
      <li v-for="n in range(p.rows)" :id="`row${n}`" :key="n" ref="rows">Row</li>
    </ol>
    <div id="tracked" ref="tracked"><output id="progress">{{ progress.toFixed(2) }}</output></div>
    <Themed :duration="p.themeDuration" />
  </main>
</template>
