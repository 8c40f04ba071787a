<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import type { Block } from '../../runner/guide.ts'
import CopyableCode from './CopyableCode.vue'
import ProseText from './ProseText.vue'

defineProps<{ blocks: Block[] }>()
const { t } = useI18n()
</script>

<template>
  <div class="stack" lang="en" dir="ltr">
    <template v-for="(block, index) in blocks" :key="index">
      <div v-if="block.type === 'table'" class="table" tabindex="0">
        <table :style="{ minWidth: `${block.columns.length * 6}rem` }">
          <thead>
            <tr>
              <th v-for="text in block.columns" :key="text" scope="col"><ProseText :text /></th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="(row, place) in block.rows" :key="place">
              <td v-for="(text, column) in row" :key="column"><ProseText :text /></td>
            </tr>
          </tbody>
        </table>
      </div>
      <component :is="block.isOrdered ? 'ol' : 'ul'" v-else-if="block.type === 'list'" class="list">
        <li v-for="text in block.items" :key="text"><ProseText :text /></li>
      </component>
      <CopyableCode
        v-else-if="block.type === 'code'"
        :code="block.text"
        :language="block.language"
        :about="t('rules.example')"
      />
      <h4 v-else-if="block.type === 'heading'">{{ block.text }}</h4>
      <ProseText v-else :text="block.text" />
    </template>
  </div>
</template>

<style scoped>
.table {
  overflow-x: auto;
}
th,
td {
  padding-inline: var(--space-2);
  vertical-align: top;
}
.list {
  margin: 0;
  padding-inline-start: var(--space-5);
}
li + li {
  margin-top: var(--space-2);
}
</style>
