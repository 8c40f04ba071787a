<script setup lang="ts">
import { onMounted, onUnmounted } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from './AppButton.vue'
import AppIcon from './AppIcon.vue'
import { toneIcons, type Tone } from './tone.ts'

const { tone } = defineProps<{ tone: Tone; text: string }>()
const emit = defineEmits<{ close: [] }>()
const { t } = useI18n()

// An error stays until it is closed.
let timer: number | undefined
onMounted(() => {
  if (tone !== 'danger') timer = window.setTimeout(() => emit('close'), 5000)
})
onUnmounted(() => clearTimeout(timer))
</script>

<template>
  <div class="toast" :class="`tone-${tone}`" :role="tone === 'danger' ? 'alert' : undefined">
    <AppIcon :name="toneIcons[tone]" />
    <p>{{ text }}</p>
    <AppButton
      variant="ghost"
      small
      icon="close"
      icon-only
      :label="t('common.close')"
      :about="text"
      @click="emit('close')"
    />
  </div>
</template>
