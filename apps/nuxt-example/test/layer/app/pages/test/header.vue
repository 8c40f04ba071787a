<script setup lang="ts">
const control = useResponseHeader('cache-control')

if (useRoute().query.set === 'early') control.value = 's-maxage=60'
const offers = await useApi().get<{ for: string }>('/shop/offers')
control.value = 's-maxage=60'
</script>

<template>
  <p>Offers for {{ offers.for }}</p>
</template>
