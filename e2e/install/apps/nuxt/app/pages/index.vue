<script setup>
import { provideDefaults, useInView } from '@sightline/vue';

// This page is the one without an entrance.
provideDefaults({ reveal: { initial: 'auto' } });
const { inView } = useInView(useTemplateRef('seen'));
</script>

<template>
  <main>
    <h1 id="hero" v-reveal>Home</h1>
    <p id="far" v-reveal="{ effect: 'zoom-in' }" style="margin-top: 200vh">Far down the home page</p>
    <p id="seen" ref="seen">{{ inView ? 'in view' : 'out of view' }}</p>
    <NuxtLink id="link" to="/other">Other</NuxtLink>
    <p id="last" v-reveal style="margin: 200vh 0">Last</p>
  </main>
</template>
