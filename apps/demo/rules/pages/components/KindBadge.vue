<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppBadge from '@/components/AppBadge.vue'
import type { Rule } from '../../rule.ts'

defineProps<{ kind: Rule['kind'] }>()
const { t } = useI18n()
const tones = { run: 'info', lint: 'warning', guide: 'neutral' } as const
</script>

<template>
  <AppBadge :tone="tones[kind]">{{ t(`rules.kind.${kind}`) }}</AppBadge>
</template>
