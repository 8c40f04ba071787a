<script setup lang="ts">
const id = String(useRoute().params.id)

// Nothing catches a failure here, so it too ends on error.vue.
const order = await useApi().get<{ id: string }>('/shop/orders/{id}', { path: { id } })
</script>

<template>
  <h1>Invoice for order {{ order.id }}</h1>
</template>
