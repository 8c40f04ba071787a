<script setup lang="ts">
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import { useFlagRules } from '../composables/useFlagRules.ts'
import { useUnits } from '../composables/useUnits.ts'
import LivePanel from './LivePanel.vue'

const { t } = useI18n()
const { share } = useUnits()
const { rules, change } = useFlagRules()

const flags = computed(() =>
  Object.entries(rules.data.value ?? {}).map(([name, rule]) =>
    typeof rule === 'boolean'
      ? { name, isOn: rule, rollout: undefined }
      : { name, isOn: rule.enabled !== false, rollout: rule.rollout },
  ),
)

function set(name: string, enabled: boolean, rollout: number | undefined): void {
  change({ [name]: rollout === undefined ? enabled : { enabled, rollout } })
}

const inputOf = ({ target }: Event): HTMLInputElement => target as HTMLInputElement
</script>

<template>
  <LivePanel :title="t('ops.flags.title')" :note="t('ops.flags.note')" :live="rules">
    <ul class="plain-list divided">
      <li v-for="{ name, isOn, rollout } in flags" :key="name" class="stack tight">
        <label class="choice ops-flag">
          {{ t(`ops.flags.name.${name}`) }}
          <input
            type="checkbox"
            role="switch"
            :checked="isOn"
            @change="set(name, inputOf($event).checked, rollout)"
          />
        </label>
        <label v-if="rollout !== undefined" class="field muted">
          {{ t('ops.flags.rollout', { share: share(rollout / 100) }) }}
          <input
            type="range"
            step="10"
            :value="rollout"
            @change="set(name, isOn, inputOf($event).valueAsNumber)"
          />
        </label>
      </li>
    </ul>
  </LivePanel>
</template>

<style>
.choice.ops-flag {
  justify-content: space-between;

  input {
    width: 2.5rem;
    height: 1.5rem;
    border: 1px solid transparent;
    border-radius: 1rem;
    appearance: none;
    background: var(--color-border-strong);
    cursor: pointer;
  }
  input::before {
    display: block;
    width: 1.125rem;
    margin: 0.125rem;
    aspect-ratio: 1;
    border-radius: 50%;
    background: var(--color-surface);
    content: '';
    forced-color-adjust: none;
  }
  input:checked {
    background: var(--color-accent);
  }
  input:checked::before {
    margin-inline-start: auto;
  }
}
</style>
