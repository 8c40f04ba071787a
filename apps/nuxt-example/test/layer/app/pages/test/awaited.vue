<script setup lang="ts">
const api = useApi()
const id = String(useRoute().query.id)
const { data, error } = await useResource(
  ({ signal }) => api.get<{ title: string }>('/shop/products/{id}', { path: { id }, signal }),
  { key: `product:${id}` },
)
if (error.value) throw createError({ statusCode: 404, fatal: true })
const title = data.value!.title
</script>

<template>
  <h1>{{ title }}</h1>
</template>
