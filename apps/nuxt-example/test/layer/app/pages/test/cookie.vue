<script setup lang="ts">
const api = useApi()
useCookie('currency').value = 'EUR'
useCookie('old').value = null
useWishlistStore().add('kettle')
await api.get('/shop/offers')
</script>

<template>
  <p>Done</p>
</template>
