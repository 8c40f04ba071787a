<script setup lang="ts">
defineProps<{ title?: string }>()
</script>

<template>
  <section class="card stack">
    <div v-if="title" class="row spread">
      <h2>{{ title }}</h2>
      <slot name="actions" />
    </div>
    <slot />
  </section>
</template>
