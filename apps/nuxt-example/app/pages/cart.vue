<script setup lang="ts">
const cart = useCartStore()
const { coupon } = useRoute().query

if (typeof coupon === 'string') await callOnce(() => cart.applyCoupon(coupon))
</script>

<template>
  <section>
    <h1>Cart: {{ cart.items?.join(', ') }}</h1>
    <ApiFailure :error="cart.couponError" />
  </section>
</template>
