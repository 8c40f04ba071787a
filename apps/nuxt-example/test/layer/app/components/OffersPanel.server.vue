<script setup lang="ts">
const offers = await useApi().get<{ for: string }>('/shop/offers')
</script>

<template>
  <p>Offers for {{ offers.for }}</p>
</template>
