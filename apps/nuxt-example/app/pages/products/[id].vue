<script setup lang="ts">
const api = useApi()
const wishlist = useWishlistStore()
const id = String(useRoute().params.id)

const { data: product, error } = await useAsyncData(`product:${id}`, (_, { signal }) =>
  api.get<{ title: string }>('/shop/products/{id}', { path: { id }, signal }),
)
</script>

<template>
  <section v-if="product">
    <h1>{{ product.title }}</h1>
    <p v-if="wishlist.ids.includes(id)">On your wishlist</p>
    <button v-else @click="wishlist.add(id)">Add to wishlist</button>
  </section>
  <ApiFailure v-else :error />
</template>
