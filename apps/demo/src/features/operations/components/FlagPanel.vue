<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppLink from '@/components/AppLink.vue'
import { shopFlags, useFlagRules } from '../composables/useFlagRules.ts'
import LivePanel from './LivePanel.vue'

const { t } = useI18n()
const { rules, isOn, set } = useFlagRules()

const isChecked = ({ target }: Event): boolean => (target as HTMLInputElement).checked
</script>

<template>
  <LivePanel :title="t('ops.flags.title')" :note="t('ops.flags.note')" :live="rules">
    <ul class="plain-list divided">
      <li v-for="name in shopFlags" :key="name">
        <label class="choice ops-flag">
          {{ t(`ops.flags.name.${name}`) }}
          <input
            type="checkbox"
            role="switch"
            :checked="isOn(name)"
            @change="set(name, isChecked($event))"
          />
        </label>
      </li>
      <li class="small"><AppLink to="/products/storm-jacket" :label="t('ops.flags.see')" /></li>
    </ul>
  </LivePanel>
</template>

<style>
.ops-flag {
  justify-content: space-between;
}
</style>
