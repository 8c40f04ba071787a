<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppIcon from '@/components/AppIcon.vue'
import { steps } from './stores/useCheckoutWizardStore.ts'

defineProps<{ position: number }>()
const { t, n } = useI18n()
</script>

<template>
  <ol class="steps plain-list row small">
    <li
      v-for="(step, index) in steps"
      :key="step"
      :aria-current="index === position ? 'step' : undefined"
    >
      <span
        ><AppIcon v-if="index < position" name="check" /><template v-else>{{
          n(index + 1, 'decimal')
        }}</template></span
      >
      {{ t(`checkout.steps.${step}`) }}
    </li>
  </ol>
</template>

<style>
.steps.row {
  column-gap: var(--space-4);
  color: var(--color-muted);
  font-weight: 600;

  li {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  span {
    display: grid;
    place-items: center;
    width: 1.75rem;
    height: 1.75rem;
    border: 1px solid var(--color-border-strong);
    border-radius: 50%;
  }
  [aria-current] {
    color: var(--color-text);
  }
  [aria-current] span {
    border: 0;
    background: var(--color-accent);
    color: var(--color-on-accent);
  }
}
</style>
