<template>
  <main>
    <h1 id="title" v-reveal>Other</h1>
    <p id="card" v-reveal style="margin: 200vh 0">Card</p>
  </main>
</template>
