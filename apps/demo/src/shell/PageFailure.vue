<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import PageHeading from '@/components/PageHeading.vue'

const { t } = useI18n()
const reload = (): void => location.reload()
</script>

<template>
  <div class="page narrow stack loose">
    <PageHeading :title="t('failure.title')" :lead="t('failure.text')" />
    <div class="row">
      <AppButton variant="primary" :label="t('failure.reload')" @click="reload" />
      <a class="button" href="/basic" :aria-label="t('failure.basic')">{{ t('failure.basic') }}</a>
    </div>
  </div>
</template>
