<template>
  <nav>
    <NuxtLink to="/" no-prefetch>Account</NuxtLink> ·
    <NuxtLink to="/products/kettle" no-prefetch>Kettle</NuxtLink> ·
    <NuxtLink to="/cart" no-prefetch>Cart</NuxtLink>
  </nav>
  <main><NuxtPage /></main>
</template>
