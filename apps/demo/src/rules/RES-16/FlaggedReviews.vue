<script setup lang="ts">
import type { Flags } from '@seawall/resilience'
import { onScopeDispose, ref } from 'vue'
import AppButton from '@/components/AppButton.vue'
import AppField from '@/components/AppField.vue'

const { flags } = defineProps<{ flags: Flags }>()
const draft = ref('')
const hasReviews = ref(flags.isEnabled('reviews'))
onScopeDispose(flags.subscribe(() => (hasReviews.value = flags.isEnabled('reviews'))))
</script>

<template>
  <div class="stack">
    <h3>Storm jacket</h3>
    <!-- One condition around the whole feature, so that no piece of it can stay behind. -->
    <div v-if="hasReviews" class="stack">
      <h4>Reviews</h4>
      <AppField v-model="draft" name="review" label="Your review" />
      <div><AppButton label="Clear the review" @click="draft = ''" /></div>
    </div>
  </div>
</template>
