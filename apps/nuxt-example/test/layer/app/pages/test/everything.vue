<script setup lang="ts">
const api = useApi()
const { user } = useSeawallSession()
const cart = useCartStore()
const note = useState('note', () => 'none')
const { data: offers } = await useAsyncData(() => api.get<{ for: string }>('/shop/offers'))
const { data: me } = useResource(() => api.get<{ name: string }>('/shop/me'), { key: 'me' })
const { execute } = useAsyncData(() => api.post('/shop/coupon'), { immediate: false })

function act(): void {
  note.value = `${user.value?.name}'s note`
  void execute()
}
</script>

<template>
  <section>
    <h1>{{ offers?.for }}, {{ me?.name }}, {{ cart.items?.[0] }}, {{ note }}</h1>
    <button @click="act">Act</button>
  </section>
</template>
