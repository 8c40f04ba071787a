<script setup lang="ts">
import type { ApiClient } from '@seawall/api-client'
import { useAction } from '@seawall/store-kit'
import { ref } from 'vue'
import AppButton from '@/components/AppButton.vue'
import ConfirmDialog from '@/components/ConfirmDialog.vue'

const { api, asksFirst } = defineProps<{ api: ApiClient; asksFirst: boolean }>()
const isAsking = ref(false)
const { run, status } = useAction((_: void, { signal }) =>
  api.delete('/wishlist/stove', { signal }),
)

function remove(): void {
  if (asksFirst) isAsking.value = true
  else void run()
}
</script>

<template>
  <div class="row" :data-status="status">
    <strong>{{ status === 'success' ? 'Deleted' : 'On your wishlist' }}: Camp stove</strong>
    <AppButton data-kind="ordinary" label="View" about="Camp stove" to="/products/stove" />
    <AppButton
      data-kind="destructive"
      label="Delete"
      about="Camp stove"
      :variant="asksFirst ? 'danger' : undefined"
      :icon="asksFirst ? 'trash' : undefined"
      @click="remove"
    />
    <ConfirmDialog
      v-model="isAsking"
      title="Delete the camp stove?"
      confirm-label="Yes, delete it"
      @confirm="run()"
    >
      It leaves your wishlist for good.
    </ConfirmDialog>
  </div>
</template>
