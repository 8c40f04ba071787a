<script setup lang="ts">
import { computed, useId } from 'vue'

interface Props {
  label: string
  hint?: string
  error?: string
  /** Makes it a text area. */
  rows?: number
  /** Makes it a list to choose from. */
  options?: readonly { value: string; label: string }[]
}

// Other attributes, such as `type` and `autocomplete`, go to the control.
defineOptions({ inheritAttrs: false })
const { hint, error } = defineProps<Props>()
const value = defineModel<string>({ required: true })

const id = useId()
const aria = computed(() => ({
  'aria-invalid': !!error,
  'aria-describedby': error || hint ? `${id}-note` : undefined,
}))
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <select v-if="options" :id="id" v-model="value" v-bind="{ ...aria, ...$attrs }">
      <option v-for="option in options" :key="option.value" :value="option.value">
        {{ option.label }}
      </option>
    </select>
    <textarea v-else-if="rows" :id="id" v-model="value" :rows v-bind="{ ...aria, ...$attrs }" />
    <input v-else :id="id" v-model="value" type="text" v-bind="{ ...aria, ...$attrs }" />
    <p v-if="error" :id="`${id}-note`" class="field-error" role="alert">{{ error }}</p>
    <p v-else-if="hint" :id="`${id}-note`" class="field-hint">{{ hint }}</p>
  </div>
</template>

<style>
.field-error {
  color: var(--color-danger);
}
.field-hint {
  color: var(--color-muted);
  font-weight: 400;
}
</style>
