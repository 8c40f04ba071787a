<script setup lang="ts">
const id = String(useRoute().params.id)

// A failure goes to error.vue.
const { data: order, error } = await useAsyncData(`order:${id}`, () =>
  useApi().get<{ id: string }>('/shop/orders/{id}', { path: { id } }),
)
if (error.value) showError(error.value)
</script>

<template>
  <h1>Order {{ order?.id }}</h1>
</template>
