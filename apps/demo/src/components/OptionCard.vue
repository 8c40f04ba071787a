<script setup lang="ts" generic="Value extends string">
defineProps<{ name: string; value: Value; title: string; text: string }>()
const chosen = defineModel<Value>({ required: true })
</script>

<template>
  <label class="option-card choice">
    <input v-model="chosen" type="radio" :name :value />
    <span
      ><strong>{{ title }}</strong
      ><br /><span class="muted small">{{ text }}</span></span
    >
  </label>
</template>

<style>
.option-card.choice {
  gap: var(--space-3);
  padding: var(--space-3) var(--space-4);
  border: 1px solid var(--color-border);
  border-radius: var(--radius);
  line-height: 1.35;

  &:hover {
    border-color: var(--color-border-strong);
  }
  &:has(:checked) {
    border-color: var(--color-accent);
    background: var(--color-accent-soft);
  }
}
</style>
