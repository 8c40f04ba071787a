<script setup lang="ts">
import { isApiError } from '@seawall/api-client'
import { demoAccounts, demoPassword } from '@seawall/demo-api/contract'
import { useAction } from '@seawall/store-kit'
import { ref } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import AppCard from '@/components/AppCard.vue'
import AppField from '@/components/AppField.vue'
import AppNotice from '@/components/AppNotice.vue'
import FailureNotice from '@/components/FailureNotice.vue'
import PageHeading from '@/components/PageHeading.vue'
import { useAuthStore } from '@/stores/useAuthStore.ts'

const { t } = useI18n()
const auth = useAuthStore()
const email = ref('')
const password = ref('')
const { run, status, error } = useAction(auth.signIn)

const submit = (): void => void run({ email: email.value, password: password.value })

function signInAs(address: string): void {
  email.value = address
  password.value = demoPassword
  submit()
}
</script>

<template>
  <div class="page stack loose">
    <PageHeading :title="t('nav.signIn')" :lead="t('account.lead')" />
    <div class="grid">
      <AppCard :title="t('account.demo')">
        <ul class="plain-list divided">
          <li v-for="{ id, email: address } in demoAccounts" :key="id" class="row spread">
            <div>
              <strong>{{ t(`account.names.${id}`) }}</strong>
              <p class="muted small">
                <bdi>{{ address }}</bdi>
              </p>
            </div>
            <AppButton
              small
              :label="t('account.use')"
              :about="t(`account.names.${id}`)"
              @click="signInAs(address)"
            />
          </li>
        </ul>
        <p class="muted small">
          {{ t('account.password') }}: <code>{{ demoPassword }}</code>
        </p>
      </AppCard>
      <form class="card stack" @submit.prevent="submit">
        <h2>{{ t('account.byEmail') }}</h2>
        <AppField
          v-model="email"
          :label="t('account.email')"
          type="email"
          autocomplete="username"
          required
        />
        <AppField
          v-model="password"
          :label="t('account.password')"
          type="password"
          autocomplete="current-password"
          maxlength="200"
          required
        />
        <AppNotice v-if="isApiError(error) && error.status === 401" tone="danger">{{
          t('account.wrong')
        }}</AppNotice>
        <FailureNotice v-else-if="error" :title="t('account.down')" :error is-explained>{{
          t('account.downText')
        }}</FailureNotice>
        <div class="row">
          <AppButton type="submit" variant="primary" :label="t('nav.signIn')" :state="status" />
        </div>
      </form>
    </div>
  </div>
</template>
