<script setup>
import { count, text } from '@sightline/core/text';
import { useScrollSpy } from '@sightline/vue';
import { ref, shallowRef } from 'vue';
import { log, range } from '../shared.js';

const { p } = defineProps(['p']);
const nav = shallowRef();
const headings = ref([]);

const logger = (label) => (_, at) => log(`${label} ${at}`);
const { active, index, progress } = useScrollSpy(headings, () => ({
  links: nav,
  line: p.line,
  onChange: logger(p.label),
}));
</script>

<template>
  <article>
    <nav ref="nav">
      <a v-for="n in range(p.chapters)" :key="n" :href="`#chapter${n}`">Chapter {{ n }}</a>
      <output id="place">{{ `${active?.id} ${index} ${progress.toFixed(1)}` }}</output>
    </nav>
    <h2 v-for="n in range(p.chapters)" :id="`chapter${n}`" :key="n" ref="headings">Chapter</h2>
    <p id="headline" v-reveal="{ effect: text({ stagger: 10 }), duration: p.duration }">{{ p.headline }}</p>
    <p id="figure" v-reveal="{ effect: count(), duration: p.duration }">{{ p.figure }} users</p>
  </article>
</template>
