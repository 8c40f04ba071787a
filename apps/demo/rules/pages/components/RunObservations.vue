<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import type { Report } from '../../runner/report.ts'
import BarPlot from './BarPlot.vue'
import CodeBlock from './CodeBlock.vue'
import ContrastPanels from './ContrastPanels.vue'
import DataTable from './DataTable.vue'
import RequestLog from './RequestLog.vue'

defineProps<{ report: Report }>()
const { t, n } = useI18n()
const longLog = 12
</script>

<template>
  <template v-for="(item, index) in report.observations" :key="index">
    <details v-if="item.type === 'requests'" :open="!item.title && item.requests.length <= longLog">
      <summary>
        <strong>{{ t('rules.received', { count: n(item.requests.length, 'decimal') }) }}</strong>
        <bdi v-if="item.title" lang="en" class="muted small">{{ item.title }}</bdi>
      </summary>
      <RequestLog :requests="item.requests" />
    </details>
    <div v-else class="stack tight">
      <h3>
        <bdi lang="en">{{ item.title }}</bdi>
      </h3>
      <DataTable v-if="item.type === 'table'" :columns="item.columns" :rows="item.rows" />
      <CodeBlock v-else-if="item.type === 'text'" :code="item.text" is-plain />
      <BarPlot v-else-if="item.type === 'plot'" :plot="item" />
      <ContrastPanels v-else :rows="item.rows" :is-protected="report.isProtected" />
    </div>
  </template>
</template>

<style scoped>
summary {
  cursor: pointer;

  strong {
    margin-inline-end: var(--space-2);
    font-weight: 600;
  }
}
</style>
