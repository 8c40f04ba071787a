<script setup lang="ts">
import { useI18n } from 'vue-i18n'

/** Each row is a name, its value without the rule, and its value in this run. */
defineProps<{ rows: string[][]; isProtected: boolean }>()
const { t } = useI18n()
</script>

<template>
  <div class="grid">
    <div
      v-for="side in [1, 2]"
      :key="side"
      class="panel stack tight"
      :class="side === 2 && isProtected ? 'tone-success' : 'tone-danger'"
    >
      <strong>{{
        t(side === 1 ? 'rules.without' : isProtected ? 'rules.with' : 'rules.removed')
      }}</strong>
      <dl lang="en" dir="ltr">
        <div v-for="row in rows" :key="row[0]" class="row spread">
          <dt>{{ row[0] }}</dt>
          <dd>{{ row[side] }}</dd>
        </div>
      </dl>
    </div>
  </div>
</template>

<style scoped>
.panel {
  padding: var(--space-4);
  border-radius: var(--radius);
  background: var(--tone-soft);
}
strong {
  color: var(--tone);
}
dl > div {
  row-gap: 0;
  padding-block: var(--space-1);
}
dt {
  font-size: var(--text-sm);
}
dt::first-letter {
  text-transform: uppercase;
}
dd {
  min-width: 0;
  font-weight: 600;
}
</style>
