<script setup lang="ts">
import { useInView, useReveal, useScrollProgress, useScrub } from '@sightline/vue';
import * as lite from '@sightline/vue/lite';
import { computed, ref } from 'vue';

const target = ref<HTMLElement>();
useReveal(target, { inspect: () => {}, duration: computed(() => 1), root: target });
// @ts-expect-error The lite entry has no inspector.
lite.useReveal(target, { inspect: () => {} });
// @ts-expect-error Not a boolean.
useInView(target, { once: ref('yes') });
useScrub(target, () => ({ opacity: [0, 1] }), { subject: target });
useScrollProgress({ range: 'scroll' });
// @ts-expect-error Any other range needs a target.
useScrollProgress({ range: 'cover' });
const { entrance } = useReveal(target, { initial: 'load' });
</script>

<template>
  <!-- The plugin's directives are typed with no import. -->
  <p v-reveal="{ onEnter: (_, reading) => reading.ratio }" v-reveal-group="'blur'" />
  <!-- @vue-expect-error Not a placement. -->
  <p v-reveal="{ anchorPlacement: 'middle' }" />
  <p v-scrub="{ effect: { opacity: [0, 1] }, range: 'entry' }" v-bind="entrance" />
  <!-- @vue-expect-error Not a preset. -->
  <p v-scrub="'fde'" />
</template>
