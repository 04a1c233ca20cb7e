<script setup lang="ts">
import { useInView, useReveal } from '@sightline/vue';
import * as lite from '@sightline/vue/lite';
import { computed, ref } from 'vue';

const target = ref<HTMLElement>();
useReveal(target, { inspect: () => {}, duration: computed(() => 1), root: target });
// @ts-expect-error The lite entry has no inspector.
lite.useReveal(target, { inspect: () => {} });
// @ts-expect-error Not a boolean.
useInView(target, { once: ref('yes') });
</script>

<template>
  <!-- The plugin's directives are typed with no import. -->
  <p v-reveal="{ onEnter: (_, reading) => reading.ratio }" v-reveal-group="'blur'" />
  <!-- @vue-expect-error Not a placement. -->
  <p v-reveal="{ anchorPlacement: 'middle' }" />
</template>
