<script setup lang="ts">
const { signIn } = useSeawallSession()
const form = { name: useRoute().query.name, password: 'sea' }
signIn(await useApi().post<object>('/shop/sign-in', form, { auth: false }))
await navigateTo('/orders')
</script>

<template>
  <p>Signing in</p>
</template>
