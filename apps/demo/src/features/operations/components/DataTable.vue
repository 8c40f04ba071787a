<script setup lang="ts">
import { useI18n } from 'vue-i18n'

/** `columns` are keys under `ops.column`. */
defineProps<{ label: string; columns: string[] }>()
const { t } = useI18n()
</script>

<template>
  <div class="ops-table" role="group" :aria-label="label" tabindex="0">
    <table>
      <thead>
        <tr>
          <th v-for="column in columns" :key="column" scope="col">
            {{ t(`ops.column.${column}`) }}
          </th>
        </tr>
      </thead>
      <tbody>
        <slot />
      </tbody>
    </table>
  </div>
</template>

<style>
.ops-table {
  position: relative;
  overflow-x: auto;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;

  :is(th, td):first-child {
    padding-inline-start: 0;
  }
  tbody th {
    color: inherit;
  }
  tbody tr:last-child > * {
    border-bottom: 0;
  }
  .badge {
    vertical-align: middle;
  }
}
</style>
