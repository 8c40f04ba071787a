<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppCard from '@/components/AppCard.vue'
import AppLink from '@/components/AppLink.vue'
import type { Usage } from '../../runner/usage.ts'
import CopyableCode from './CopyableCode.vue'
import ProseText from './ProseText.vue'

defineProps<{ usage: Usage }>()
const { t } = useI18n()
</script>

<template>
  <AppCard :title="t('rules.use')" data-usage>
    <p v-if="usage.isPractice" class="muted small">{{ t('rules.practice') }}</p>
    <ProseText v-for="text in usage.advice" :key="text" :text />
    <CopyableCode
      v-if="usage.install"
      :code="usage.install"
      language="sh"
      :about="t('rules.install')"
    />
    <CopyableCode
      v-for="({ code, language }, index) in usage.snippets"
      :key="code"
      :code
      :language
      :about="t(index === 0 ? 'rules.example' : 'rules.alongside')"
    />
    <p>
      {{ t('rules.guide') }}
      <bdi lang="en"><AppLink data-guide :to="usage.guide.to" :label="usage.guide.title" /></bdi>
    </p>
  </AppCard>
</template>
