<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppBadge from '@/components/AppBadge.vue'
import AppIcon from '@/components/AppIcon.vue'
import { toneIcons } from '@/components/tone.ts'
import { tones, type State } from '../tones.ts'

defineProps<{ state: State }>()
const { t } = useI18n()
</script>

<template>
  <AppBadge :tone="tones[state]">
    <AppIcon :name="toneIcons[tones[state]]" />{{ t(`ops.state.${state}`) }}
  </AppBadge>
</template>
