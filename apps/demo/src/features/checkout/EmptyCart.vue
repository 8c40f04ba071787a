<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import EmptyState from '@/components/EmptyState.vue'

const { t } = useI18n()
</script>

<template>
  <EmptyState picture="dry-bag" :text="t('checkout.empty')">
    <AppButton variant="primary" to="/" :label="t('checkout.browse')" />
  </EmptyState>
</template>
