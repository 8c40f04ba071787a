<script setup lang="ts">
defineProps<{ columns: string[]; rows: string[][] }>()

const inWords = (key: string): string =>
  key.replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (start) => ` ${start.toLowerCase()}`)
</script>

<template>
  <div class="data-table" tabindex="0" lang="en" dir="ltr">
    <table>
      <thead>
        <tr>
          <th v-for="column in columns" :key="column" scope="col">{{ inWords(column) }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, index) in rows" :key="index">
          <td v-for="(cell, place) in row" :key="place">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.data-table {
  overflow-x: auto;
  font-variant-numeric: tabular-nums;
}
th::first-letter {
  text-transform: uppercase;
}
td {
  vertical-align: top;
}
</style>
