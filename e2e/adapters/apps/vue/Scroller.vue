<script setup>
import { useInView } from '@sightline/vue';
import { shallowRef } from 'vue';
import { visit } from '../shared.js';

const root = shallowRef();
const inner = shallowRef();
useInView(inner, { root, rootMargin: '100px', onEnter: visit });
</script>

<template>
  <div id="scroller" ref="root"><p id="inner" ref="inner">Inner</p></div>
</template>
