<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import EmptyState from '@/components/EmptyState.vue'
import PageHeading from '@/components/PageHeading.vue'
import { useAuthStore } from '@/stores/useAuthStore.ts'

const { t } = useI18n()
const { signOut } = useAuthStore()
</script>

<template>
  <div class="page stack loose">
    <PageHeading :title="t('admin.denied')" />
    <EmptyState picture="storm-lantern" :text="t('admin.deniedText')">
      <div class="row">
        <AppButton variant="primary" to="/" :label="t('nav.shop')" />
        <AppButton :label="t('admin.switch')" @click="signOut" />
      </div>
    </EmptyState>
  </div>
</template>
