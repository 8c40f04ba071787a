<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import AppCard from '@/components/AppCard.vue'
import PageHeading from '@/components/PageHeading.vue'
import { useAuthStore } from '@/stores/useAuthStore.ts'
import ConsentChoices from './ConsentChoices.vue'
import PersonalDataForm from './PersonalDataForm.vue'

const { t } = useI18n()
const auth = useAuthStore()
</script>

<template>
  <div class="page narrow stack loose">
    <PageHeading :title="t('nav.privacy')" :lead="t('account.privacyLead')" />
    <AppCard :title="t('account.consent')"><ConsentChoices /></AppCard>
    <AppCard :title="t('account.data')">
      <p class="muted">{{ t('account.dataText') }}</p>
      <PersonalDataForm v-if="auth.user" :key="auth.user.id" />
      <div v-else class="row">
        <AppButton
          to="/sign-in?next=/privacy"
          :label="t('nav.signIn')"
          :about="t('account.data')"
        />
      </div>
    </AppCard>
  </div>
</template>
