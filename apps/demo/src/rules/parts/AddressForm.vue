<script setup lang="ts">
import type { ApiClient } from '@seawall/api-client'
import { sampleOrder } from '@seawall/demo-api/contract'
import { useAction } from '@seawall/store-kit'
import { reactive } from 'vue'
import AppButton from '@/components/AppButton.vue'
import AppField from '@/components/AppField.vue'

const { api } = defineProps<{ api: ApiClient }>()
const address = reactive({ ...sampleOrder.address })
const { run, status, fieldErrors } = useAction((input: typeof address, { key, signal }) =>
  api.post('/orders', { ...sampleOrder, address: input }, { idempotencyKey: key, signal }),
)
const labels = { street: 'Street', city: 'City', postalCode: 'Postal code' }
</script>

<template>
  <form class="stack" :data-status="status" @submit.prevent="run({ ...address })">
    <div class="grid fields">
      <AppField
        v-for="(label, name) in labels"
        :key="name"
        v-model="address[name]"
        :name
        :label
        :error="fieldErrors[`address.${name}`]?.[0]"
      />
    </div>
    <div><AppButton type="submit" label="Place order" :state="status" /></div>
  </form>
</template>

<style scoped>
.fields {
  --column: 11rem;
}
</style>
