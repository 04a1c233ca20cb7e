<script setup lang="ts">
import { useInView, useScrollProgress, vReveal, vRevealGroup } from '@sightline/vue';
import { ref, useTemplateRef } from 'vue';
import { cover, percent, viewsUpTo } from './content.ts';

const count = ref(12);
const { inView } = useInView(useTemplateRef('picture'), { initialInView: true });
const { progress } = useScrollProgress(useTemplateRef('list'));
</script>

<template>
  <article class="walk">
    <p class="readout">
      <span>Cover {{ inView ? 'in' : 'out of' }} view</span>
      <span>Progress {{ percent(progress) }}</span>
    </p>
    <img ref="picture" :src="cover" alt="Hills at dusk" />
    <h2 v-reveal="{ effect: 'fade-right', once: false }">Views from the ridge path</h2>
    <ul ref="list" v-reveal-group="{ effect: 'zoom-in', stagger: 80 }">
      <li v-for="{ id, name, src } in viewsUpTo(count)" :key="id">
        <img :src alt="" />{{ name }}
      </li>
    </ul>
    <button class="button" type="button" @click="count += 3">Walk further</button>
  </article>
</template>
