<script setup lang="ts">
import type { SupportRequest } from '@seawall/demo-api/contract'
import { errorMessage } from '@seawall/i18n-formatting/messages'
import type { OutboxItem } from '@seawall/resilience'
import { computed, ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { supportOutbox } from '@/stores/support-outbox.ts'
import AppBadge from '@/components/AppBadge.vue'
import AppButton from '@/components/AppButton.vue'
import ConfirmDialog from '@/components/ConfirmDialog.vue'

const { item } = defineProps<{ item: OutboxItem<SupportRequest> }>()
const { t } = useI18n()
const isAsking = ref(false)
const reasons = computed(() => Object.values(item.lastError?.fieldErrors ?? {}).flat())
</script>

<template>
  <li class="stack tight">
    <p>
      <AppBadge :tone="item.deadAt ? 'danger' : 'warning'">{{
        t(item.deadAt ? 'support.failed' : 'support.waiting')
      }}</AppBadge>
    </p>
    <p dir="auto">{{ item.payload.message }}</p>
    <template v-if="item.deadAt">
      <p v-if="item.lastError?.kind === 'validation'" class="muted small">
        {{ t('support.refused') }} <bdi lang="en">{{ reasons.join(' ') }}</bdi>
      </p>
      <p v-else class="muted small">{{ errorMessage(item.lastError, t) }}</p>
      <div class="row">
        <AppButton
          small
          :label="t('common.retry')"
          :about="item.payload.message.slice(0, 40)"
          @click="supportOutbox.replay(item.key)"
        />
        <AppButton
          variant="danger"
          icon="trash"
          small
          :label="t('support.discard')"
          :about="item.payload.message.slice(0, 40)"
          @click="isAsking = true"
        />
      </div>
      <ConfirmDialog
        v-model="isAsking"
        :title="t('support.confirm')"
        :confirm-label="t('support.discard')"
        @confirm="supportOutbox.discard(item.key)"
        >{{ t('support.confirmText') }}</ConfirmDialog
      >
    </template>
  </li>
</template>
