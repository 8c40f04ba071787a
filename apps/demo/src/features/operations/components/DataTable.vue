<script setup lang="ts">
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'

/** `columns` are keys under `ops.column`. */
const { columns } = defineProps<{ label: string; columns: string[] }>()
const { t } = useI18n()

/** On a phone each row is a list, and CSS puts these headings beside its cells. */
const headings = computed(() =>
  Object.fromEntries(
    columns.map((name, index) => [
      `--heading-${index + 1}`,
      JSON.stringify(t(`ops.column.${name}`)),
    ]),
  ),
)
</script>

<template>
  <div class="ops-table" role="group" :aria-label="label" tabindex="0">
    <table :class="{ 'is-wide': columns.length > 3 }" :style="headings">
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

@media (width < 40rem) {
  .ops-table {
    white-space: normal;
  }
  .ops-table :is(th, td):last-child {
    padding-inline-end: 0;
  }
  .ops-table .is-wide {
    thead {
      display: none;
    }
    tr {
      display: grid;
      gap: var(--space-1);
      padding-block: var(--space-3);
      border-top: 1px solid var(--color-border);
    }
    tr > * {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      justify-content: end;
      gap: var(--space-1);
      padding: 0;
      border: 0;
    }
    th {
      justify-content: start;
    }
    td::before {
      margin-inline-end: auto;
      color: var(--color-muted);
    }
    td:nth-child(2)::before {
      content: var(--heading-2);
    }
    td:nth-child(3)::before {
      content: var(--heading-3);
    }
    td:nth-child(4)::before {
      content: var(--heading-4);
    }
    td:nth-child(5)::before {
      content: var(--heading-5);
    }
    td:nth-child(6)::before {
      content: var(--heading-6);
    }
    td:nth-child(7)::before {
      content: var(--heading-7);
    }
  }
}
</style>
