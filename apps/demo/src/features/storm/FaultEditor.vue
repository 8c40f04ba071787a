<script setup lang="ts">
import { dependencies, type Fault, type FaultTarget, type Storm } from '@seawall/demo-api/contract'
import { formatNumber } from '@seawall/i18n-formatting'
import { ref, watchEffect } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import { milliseconds } from './milliseconds.ts'

const { faults } = defineProps<{ faults: Storm['faults'] }>()
const emit = defineEmits<{ change: [target: FaultTarget, fault: Fault] }>()

const kinds = ['latency', 'failRate', 'throttleRate', 'hangRate', 'cutRate', 'expireRate'] as const
const none = { latency: 0, failRate: 0, throttleRate: 0, hangRate: 0, cutRate: 0, expireRate: 0 }

const { t, locale } = useI18n()
const target = ref<FaultTarget>('*')
const draft = ref(none)
watchEffect(() => (draft.value = { ...none, ...faults[target.value] }))

const nameOf = (name: string): string => (name === '*' ? t('storm.all') : name)
const amountOf = (kind: (typeof kinds)[number]): string =>
  kind === 'latency'
    ? milliseconds(draft.value.latency, locale.value)
    : formatNumber(draft.value[kind], { locale: locale.value, format: 'percent' })
</script>

<template>
  <fieldset class="fault-editor stack tight">
    <legend>{{ t('storm.faults') }}</legend>
    <select v-model="target" :aria-label="t('storm.dependency')">
      <option v-for="name in ['*', ...dependencies]" :key="name" :value="name">
        {{ nameOf(name) }}
      </option>
    </select>
    <label v-for="kind in kinds" :key="kind">
      {{ t(`storm.kinds.${kind}`) }}
      <input
        v-model.number="draft[kind]"
        type="range"
        :max="kind === 'latency' ? 12000 : 1"
        :step="kind === 'latency' ? 200 : 0.1"
        :aria-valuetext="amountOf(kind)"
        @change="emit('change', target, { ...draft })"
      />
      <span aria-hidden="true">{{ amountOf(kind) }}</span>
    </label>
    <div class="row">
      <AppButton
        v-for="(_, name) in faults"
        :key="name"
        small
        icon="close"
        :label="nameOf(name)"
        :about="t('storm.clear')"
        @click="emit('change', name, {})"
      />
    </div>
  </fieldset>
</template>

<style>
.fault-editor label {
  display: grid;
  grid-template-columns: 9.5rem minmax(0, 1fr) 5rem;
  align-items: center;
  gap: var(--space-2);
  span {
    color: var(--color-muted);
    font-variant-numeric: tabular-nums;
    text-align: end;
    white-space: nowrap;
  }
}
</style>
