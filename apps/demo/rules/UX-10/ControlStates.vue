<script setup lang="ts">
import AppButton from '@/components/AppButton.vue'

defineProps<{ isBare: boolean }>()

const states = {
  resting: {},
  hover: { 'data-hover': '' },
  active: { 'data-active': '' },
  focus: { 'data-focus-visible': '' },
  disabled: { disabledReason: 'Nothing has changed' },
  loading: { state: 'pending' },
  success: { state: 'success' },
  error: { state: 'error' },
} as const
</script>

<template>
  <div class="control-states stack">
    <div v-for="theme in ['light', 'dark']" :key="theme" class="theme grid" :data-theme="theme">
      <div v-for="(props, name) in states" :key="name" class="stack tight" :data-state="name">
        <span class="small">{{ name }}</span>
        <button v-if="isBare" type="button" class="button" :class="`bare-${name}`">
          {{ name === 'loading' ? 'Saving now…' : 'Save' }}
        </button>
        <AppButton v-else variant="primary" label="Save" v-bind="props" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.theme {
  --column: max(6rem, 20%);

  padding: var(--space-4);
  border-radius: var(--radius);
  background: var(--color-page);
  color: var(--color-text);

  > div {
    align-items: start;
  }
}
.bare-success {
  color: var(--color-success);
}
.bare-error {
  color: var(--color-danger);
}
</style>
