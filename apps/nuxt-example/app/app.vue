<script setup lang="ts">
const { user, signOut } = useSeawallSession()
</script>

<template>
  <nav>
    <NuxtLink to="/" no-prefetch>Account</NuxtLink> ·
    <NuxtLink to="/products/kettle" no-prefetch>Kettle</NuxtLink> ·
    <NuxtLink to="/cart" no-prefetch>Cart</NuxtLink> ·
    <NuxtLink to="/orders" no-prefetch>Orders</NuxtLink> ·
    <span v-if="user">
      Signed in as {{ user.name }}
      <button @click="signOut()">Sign out</button>
    </span>
    <NuxtLink v-else to="/sign-in" no-prefetch>Sign in</NuxtLink>
  </nav>
  <main><NuxtPage /></main>
</template>
