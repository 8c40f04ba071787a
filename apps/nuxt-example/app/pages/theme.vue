<script setup lang="ts">
// The app's own routes, wherever the API is.
const api = useApi().extend({ baseURL: '/api' })

const { data } = await useAsyncData('theme', async () => {
  const form = new FormData()
  form.set('theme', 'dark')
  return api.post<{ was: string; is: string }>('/theme', form)
})
</script>

<template>
  <h1>From {{ data?.was }} to {{ data?.is }}</h1>
</template>
