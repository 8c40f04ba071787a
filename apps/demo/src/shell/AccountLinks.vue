<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import { useAuthStore } from '@/stores/useAuthStore.ts'
import { useCartStore } from '@/stores/useCartStore.ts'

const { t, n } = useI18n()
const auth = useAuthStore()
const cart = useCartStore()
</script>

<template>
  <div class="row">
    <AppButton
      v-if="auth.user"
      variant="ghost"
      small
      :label="t('nav.signOut')"
      :about="auth.user.name"
      @click="auth.signOut"
    />
    <AppButton v-else variant="ghost" small to="/sign-in" :label="t('nav.signIn')" />
    <AppButton
      small
      icon="bag"
      to="/cart"
      :label="n(cart.count, 'decimal')"
      :about="t('nav.cart')"
    />
  </div>
</template>
