<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import CodeBlock from './CodeBlock.vue'

interface Props {
  code: string
  language: string
  /** What the code is. It ends the button's accessible name. */
  about: string
}

const { code } = defineProps<Props>()
const { t } = useI18n()
const block = useTemplateRef<HTMLElement>('block')
const result = ref<'copied' | 'selected'>()

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(code)
    result.value = 'copied'
  } catch {
    // Plain HTTP has no clipboard, and a browser may refuse it.
    getSelection()?.selectAllChildren(block.value!.querySelector('pre')!)
    result.value = 'selected'
  }
}
</script>

<template>
  <div ref="block" class="copyable" data-snippet>
    <div class="bar small muted">
      <span>{{ about }}</span>
      <span role="status">{{ result ? t(`rules.${result}`) : '' }}</span>
      <AppButton small :label="t('rules.copy')" :about @click="copy" @blur="result = undefined" />
    </div>
    <CodeBlock :code :is-plain="['sh', 'md', 'text'].includes(language)" />
  </div>
</template>

<style scoped>
.copyable {
  min-width: 0;
  border-radius: var(--radius);
  background: var(--color-sunken);
}
.bar {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  padding: var(--space-2);
  padding-inline-start: var(--space-4);
  border-bottom: 1px solid var(--color-border);
}
[role='status'] {
  flex: 1;
  text-align: end;
}
</style>
