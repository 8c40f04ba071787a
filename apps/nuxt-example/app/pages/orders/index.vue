<script setup lang="ts">
definePageMeta({ requiresAuth: true })

const api = useApi()
const { data: orders, error } = await useAsyncData('orders', (_, { signal }) =>
  api.get<{ id: string; title: string }[]>('/shop/orders', { signal }),
)
</script>

<template>
  <section>
    <h1>Your orders</h1>
    <ul>
      <li v-for="order in orders" :key="order.id">
        <NuxtLink :to="`/orders/${order.id}`" no-prefetch>{{ order.title }}</NuxtLink>
      </li>
    </ul>
    <ApiFailure :error />
  </section>
</template>
