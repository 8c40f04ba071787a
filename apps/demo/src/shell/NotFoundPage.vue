<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import PageHeading from '@/components/PageHeading.vue'

const { t } = useI18n()
</script>

<template>
  <div class="page narrow stack loose">
    <PageHeading :title="t('notFound.title')" :lead="t('notFound.text')" />
    <div class="row"><AppButton variant="primary" to="/" :label="t('nav.shop')" /></div>
  </div>
</template>
