<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue'
import { useI18n } from 'vue-i18n'
import { recentCalls } from '@/api/index.ts'
import CallTimeline from './CallTimeline.vue'

const mostShown = 40
const { t } = useI18n()
const showsBackground = ref(false)
const calls = computed(() =>
  recentCalls.value
    .filter((call) => showsBackground.value || !call.isBackground)
    .slice(0, mostShown),
)

// The clock runs only while some bar is growing.
const now = ref(Date.now())
watchEffect((onCleanup) => {
  if (calls.value.every(({ end }) => end)) return
  const timer = setInterval(() => (now.value = Date.now()), 100)
  onCleanup(() => clearInterval(timer))
})
</script>

<template>
  <div class="stack tight">
    <ul class="legend plain-list row muted">
      <li v-for="kind in ['ok', 'failed', 'wait', 'refresh']" :key="kind">
        <span class="span" :class="kind" />{{ t(`storm.spans.${kind}`) }}
      </li>
    </ul>
    <label class="choice muted"
      ><input v-model="showsBackground" type="checkbox" />{{ t('storm.background') }}</label
    >
  </div>
  <ol v-if="calls.length" class="calls plain-list">
    <CallTimeline v-for="call in calls" :key="call.id" :call :now="call.end ?? now" />
  </ol>
  <p v-else class="muted">{{ t('storm.noCalls') }}</p>
</template>

<style>
.legend {
  font-size: var(--text-xs);
  li {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  .span {
    width: 1rem;
    height: 0.75rem;
  }
}
</style>
