<script setup lang="ts">
import type { SupportRequest } from '@seawall/demo-api/contract'
import type { OutboxItem } from '@seawall/resilience'
import { ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { supportOutbox } from '@/stores/support-outbox.ts'
import AppBadge from '@/components/AppBadge.vue'
import AppButton from '@/components/AppButton.vue'
import ConfirmDialog from '@/components/ConfirmDialog.vue'

defineProps<{ item: OutboxItem<SupportRequest> }>()
const { t } = useI18n()
const isAsking = ref(false)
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
      <p v-if="item.lastError?.code === 'VALIDATION_FAILED'" class="muted small">
        {{ t('support.refused') }}
      </p>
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
