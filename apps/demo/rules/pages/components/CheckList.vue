<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppIcon from '@/components/AppIcon.vue'
import type { Check } from '../../runner/report.ts'

defineProps<{ checks: Check[] }>()
const { t } = useI18n()
</script>

<template>
  <ul class="plain-list">
    <li
      v-for="(check, index) in checks"
      :key="index"
      :class="check.isMet ? 'tone-success' : 'tone-danger'"
      :data-check="check.isMet ? 'met' : 'missed'"
    >
      <span class="mark" role="img" :aria-label="t(check.isMet ? 'rules.met' : 'rules.missed')">
        <AppIcon :name="check.isMet ? 'check' : 'close'" />
      </span>
      <span
        ><bdi lang="en">{{ check.label }}</bdi></span
      >
      <dl>
        <dt>{{ t('rules.observed') }}</dt>
        <dd>
          <code lang="en">{{ check.observed }}</code>
        </dd>
        <dt>{{ t('rules.expected') }}</dt>
        <dd>
          <code lang="en">{{ check.expected }}</code>
        </dd>
      </dl>
    </li>
  </ul>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) minmax(0, 1.1fr);
  align-items: start;
  gap: var(--space-1) var(--space-3);
  padding-block: var(--space-2);
  border-bottom: 1px solid var(--color-border);
  font-size: var(--text-sm);
}
.mark {
  display: grid;
  padding: 0.2rem;
  border-radius: 50%;
  background: var(--tone-soft);
  color: var(--tone);
}
dl {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: baseline;
  column-gap: var(--space-2);
}
dt {
  color: var(--color-muted);
  font-size: var(--text-xs);
}
dd:first-of-type {
  color: var(--tone);
}
@media (width < 44rem) {
  li {
    grid-template-columns: auto minmax(0, 1fr);
  }
  dl {
    grid-column: 2;
  }
}
</style>
