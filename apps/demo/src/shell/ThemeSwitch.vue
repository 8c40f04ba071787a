<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import { useThemeStore } from '@/stores/useThemeStore.ts'

const { t } = useI18n()
const theme = useThemeStore()
</script>

<template>
  <AppButton
    variant="ghost"
    small
    icon="moon"
    icon-only
    :label="t('nav.darkTheme')"
    :aria-pressed="theme.isDark"
    @click="theme.toggle"
  />
</template>
