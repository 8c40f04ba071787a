<script setup lang="ts">
const api = useApi()
const id = String(useRoute().params.id)

const { data: product, error } = await useAsyncData(`product:${id}`, (_, { signal }) =>
  api.get<{ title: string }>('/shop/products/{id}', { path: { id }, signal }),
)
</script>

<template>
  <h1 v-if="product">{{ product.title }}</h1>
  <ApiFailure v-else :error />
</template>
