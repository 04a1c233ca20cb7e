<script setup>
import { provideDefaults, vReveal } from '@sightline/vue';

const { duration } = defineProps(['duration']);
provideDefaults({ reveal: () => ({ duration, easing: 'ease-in' }) });
</script>

<template>
  <footer><p id="themed" v-reveal="{ easing: 'linear' }">Themed</p></footer>
</template>
