<script setup>
import { spring } from '@sightline/core/spring';
import { useReveal } from '@sightline/vue';
// Defaults reach the directives of every entry.
import { provideDefaults } from '@sightline/vue/mini';
import { shallowRef } from 'vue';
import { range } from '../shared.js';

const { p } = defineProps(['p']);
provideDefaults({ reveal: () => ({ initial: 'load', duration: p.duration, easing: 'linear' }) });
const lead = shallowRef();
const { entrance } = useReveal(lead, { effect: 'zoom-in' });
</script>

<template>
  <main>
    <header>
      <h1
        id="hero"
        v-reveal="{ effect: { opacity: 0, y: 40 } }"
        :style="`color: ${p.active ? 'red' : 'blue'}`"
      >
        Hero
      </h1>
      <p id="lead" ref="lead" v-bind="entrance">Lead</p>
      <ul v-reveal-group="{ stagger: 100 }">
        <li id="step1">One</li>
        <li id="step2">Two</li>
      </ul>
    </header>
    <p id="posed" v-reveal="{ effect: { opacity: 0, x: -30 }, easing: [0.4, 0, 0.2, 1], offset: 100 }">
      Posed
    </p>
    <div id="tracked" v-reveal="{ threshold: 0.5, ...spring({ bounce: 0.4, duration: 4000 }) }" />
    <ul v-reveal-group="{ select: '.card' }">
      <li v-for="n in range(p.items)" :id="`item${n}`" :key="n">
        <p :id="`card${n}`" class="card">Card</p>
      </li>
    </ul>
  </main>
</template>
