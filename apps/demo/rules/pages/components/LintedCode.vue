<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppBadge from '@/components/AppBadge.vue'
import type { LintedFile } from '../../runner/lint-example.ts'
import CodeBlock from './CodeBlock.vue'
import ProseText from './ProseText.vue'

defineProps<{ file: LintedFile; hasReports: boolean }>()
const { t } = useI18n()
const tones = { error: 'danger', warning: 'warning' } as const
</script>

<template>
  <div class="stack tight" data-excerpt>
    <p class="row spread">
      <code class="path" lang="en">{{ file.path }}</code>
      <AppBadge v-if="hasReports && !file.messages.length" tone="success">
        {{ t('rules.clean') }}
      </AppBadge>
    </p>
    <CodeBlock
      :code="file.code"
      :marked="hasReports ? file.messages.map(({ line }) => line) : []"
    />
    <ul v-if="hasReports && file.messages.length" class="plain-list stack tight small">
      <li
        v-for="({ rule, severity, line, column, text }, index) in file.messages"
        :key="index"
        :class="`tone-${tones[severity]}`"
        :data-report="rule"
      >
        <p class="row">
          <strong>{{ t(`rules.severity.${severity}`) }}</strong>
          <code>{{ line }}:{{ column }}</code>
          <code class="path" lang="en">{{ rule }}</code>
        </p>
        <ProseText :text />
      </li>
    </ul>
  </div>
</template>

<style scoped>
.path {
  overflow-wrap: anywhere;
}
li {
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  background: var(--tone-soft);
}
strong {
  color: var(--tone);
}
</style>
