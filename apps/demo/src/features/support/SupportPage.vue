<script setup lang="ts">
import { TimeAgo } from '@seawall/i18n-formatting/vue'
import { useI18n } from 'vue-i18n'
import AppBadge from '@/components/AppBadge.vue'
import AppCard from '@/components/AppCard.vue'
import AsyncRegion from '@/components/AsyncRegion.vue'
import PageHeading from '@/components/PageHeading.vue'
import { useSupportMessages } from './composables/useSupportMessages.ts'
import SupportForm from './SupportForm.vue'
import UnsentMessage from './UnsentMessage.vue'

const { t } = useI18n()
const {
  unsent,
  delivered: { data, status, error, reload },
} = useSupportMessages()
</script>

<template>
  <div class="page stack loose">
    <PageHeading :title="t('nav.support')" :lead="t('support.lead')" />
    <div class="with-aside">
      <SupportForm />
      <AppCard class="messages" :title="t('support.yours')" :aria-label="t('support.yours')">
        <ul v-if="unsent.length" class="plain-list divided">
          <UnsentMessage v-for="item in unsent" :key="item.key" :item />
        </ul>
        <AsyncRegion
          :status
          :error
          :label="t('support.yours')"
          :has-data="!!data"
          min-height="8rem"
          @retry="reload"
        >
          <ul v-if="data?.length" class="plain-list divided">
            <li v-for="{ id, message, createdAt } in data" :key="id" class="stack tight">
              <p class="row small muted">
                <AppBadge tone="success">{{ t('support.delivered') }}</AppBadge><code>{{ id }}</code
                ><TimeAgo :date="createdAt" />
              </p>
              <p dir="auto">{{ message }}</p>
            </li>
          </ul>
          <p v-else-if="!unsent.length" class="muted">{{ t('support.empty') }}</p>
        </AsyncRegion>
      </AppCard>
    </div>
  </div>
</template>

<style>
.messages [dir='auto'] {
  white-space: pre-wrap;
}
</style>
