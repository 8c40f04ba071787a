<script setup lang="ts">
import type { Storm } from '@seawall/demo-api/contract'
import { ref } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import AppNotice from '@/components/AppNotice.vue'
import ErrorDetails from '@/components/ErrorDetails.vue'
import { useStormControl } from './composables/useStormControl.ts'
import FaultEditor from './FaultEditor.vue'
import { presets, type Preset } from './presets.ts'
import StormSettings from './StormSettings.vue'

const storm = defineModel<Storm>()
const { t } = useI18n()
const { run, error } = useStormControl(storm)
const applied = ref<string>()

async function apply(name: string, preset: Preset): Promise<void> {
  applied.value = undefined
  if ((await run({ preset })).ok) applied.value = name
}
</script>

<template>
  <div class="presets">
    <AppButton
      v-for="(preset, name) in presets"
      :key="name"
      small
      :label="t(`storm.presets.${name}`)"
      :state="applied === name ? 'success' : 'idle'"
      @click="apply(name, preset)"
    />
    <AppButton
      variant="primary"
      small
      :label="t('storm.presets.calm')"
      :state="applied === 'calm' ? 'success' : 'idle'"
      @click="apply('calm', {})"
    />
  </div>
  <AppNotice v-if="error" tone="danger"><ErrorDetails :error /></AppNotice>
  <p v-else class="preset-effect muted" role="status">
    {{ t(applied ? `storm.effects.${applied}` : 'storm.lead') }}
  </p>
  <template v-if="storm">
    <FaultEditor :faults="storm.faults" @change="(target, fault) => run({ target, fault })" />
    <StormSettings :settings="storm.settings" @change="run({ settings: $event })" />
  </template>
</template>

<style>
.presets {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-2);
  > .primary {
    grid-column: 1 / -1;
  }
}
.preset-effect {
  flex: none;
  min-height: 2lh;
}
.dock fieldset {
  padding-top: var(--space-4);
  border-top: 1px solid var(--color-border);
}
.dock legend {
  float: inline-start;
  padding: 0;
  font-size: 1rem;
  font-weight: 600;
}
.dock select {
  min-height: 2.25rem;
  padding-block: 0;
  font-size: inherit;
}
</style>
