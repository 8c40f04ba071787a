<script setup lang="ts">
const api = useApi()

// A route rule caches this page for everyone, so the call carries no visitor's cookie.
const { data } = await useAsyncData('offers', () => api.get<{ for: string }>('/shop/offers'))
</script>

<template>
  <h1>Offers for {{ data?.for }}</h1>
</template>
