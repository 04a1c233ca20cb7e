<script setup>
import { spring } from '@sightline/core/spring';
import { provideDefaults } from '@sightline/vue/mini';

provideDefaults({ reveal: { duration: 1500 } });
</script>

<template>
  <main>
    <h1 id="hero" v-reveal="{ effect: { opacity: 0, y: 40 } }" style="color: teal">Landing</h1>
    <ul v-reveal-group="{ stagger: 100 }">
      <li>One</li>
      <li id="step">Two</li>
    </ul>
    <NuxtLink id="link" to="/other">Other</NuxtLink>
    <p id="far" v-reveal="spring({ bounce: 0.3 })" style="margin: 200vh 0">Far</p>
  </main>
</template>
