<script setup lang="ts">
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'

interface Props {
  /** A value for each named format. */
  samples: Record<string, Date | number>
  /** Overrides the reader's locale. */
  fixedLocale?: string
}

const { fixedLocale } = defineProps<Props>()
const { locale } = useI18n()
const shownIn = computed(() => fixedLocale ?? locale.value)
</script>

<template>
  <dl class="grid samples">
    <div v-for="(value, name) in samples" :key="name">
      <dt class="muted small">{{ name }}</dt>
      <dd :lang="shownIn" :data-format="name">
        <bdi>{{
          typeof value === 'number' ? $n(value, name, shownIn) : $d(value, name, shownIn)
        }}</bdi>
      </dd>
    </div>
  </dl>
</template>

<style scoped>
.samples {
  --column: 10rem;
}
</style>
