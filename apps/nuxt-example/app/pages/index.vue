<script setup lang="ts">
const api = useApi()
const format = useFormatters()

const { data: me, error } = useResource(
  ({ signal }) => api.get<{ name: string; seenAt: string; points: number }>('/shop/me', { signal }),
  { key: 'me' },
)
</script>

<template>
  <section v-if="me">
    <h1>Hello, {{ me.name }}</h1>
    <p>
      {{ format.number(me.points) }} points at
      {{ format.date(me.seenAt, { timeStyle: 'short' }) }}
    </p>
  </section>
  <ApiFailure v-else :error />
</template>
