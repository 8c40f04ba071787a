<script setup lang="ts">
const api = useApi()
const { signIn } = useSeawallSession()
const form = reactive({ name: '', password: '' })

// The guard then goes on to where the user was going.
const { run, error } = useAction(async () =>
  signIn(await api.post<object>('/shop/sign-in', form, { auth: false })),
)
</script>

<template>
  <form method="post" @submit.prevent="run()">
    <h1>Sign in</h1>
    <label>Name <input v-model="form.name" autocomplete="username" required /></label>
    <label>
      Password
      <input v-model="form.password" type="password" autocomplete="current-password" required />
    </label>
    <button>Sign in</button>
    <ApiFailure :error />
  </form>
</template>
