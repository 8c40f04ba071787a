<script setup lang="ts">
const { error } = await useAsyncData(() => useApi().get('/shop/products/none'))
if (error.value) throw createError({ statusCode: 404, data: error.value })
</script>

<template>
  <p>Found</p>
</template>
