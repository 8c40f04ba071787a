<script setup lang="ts">
import type { Settings } from '@seawall/demo-api/contract'
import { useI18n } from 'vue-i18n'
import { useStormStore } from './stores/useStormStore.ts'

defineProps<{ settings: Settings }>()
const emit = defineEmits<{ change: [settings: Partial<Settings>] }>()

const { t } = useI18n()
const store = useStormStore()
const paymentOf = ({ target }: Event): Settings['payment'] =>
  (target as HTMLSelectElement).value as Settings['payment']
</script>

<template>
  <fieldset class="stack tight">
    <legend>{{ t('storm.conditions') }}</legend>
    <label class="row spread">
      {{ t('storm.transport') }}
      <select v-model="store.transport">
        <option>fetch</option>
        <option>axios</option>
      </select>
    </label>
    <label class="row spread">
      {{ t('storm.payment') }}
      <select :value="settings.payment" @change="emit('change', { payment: paymentOf($event) })">
        <option
          v-for="outcome in ['approve', 'pending', 'decline']"
          :key="outcome"
          :value="outcome"
        >
          {{ t(`storm.payments.${outcome}`) }}
        </option>
      </select>
    </label>
    <label v-for="name in ['readOnly', 'badRecords'] as const" :key="name" class="choice">
      <input
        type="checkbox"
        :checked="settings[name]"
        @change="emit('change', { [name]: !settings[name] })"
      />{{ t(`storm.${name}`) }}
    </label>
  </fieldset>
</template>
