<script setup lang="ts">
import { useResource } from '@seawall/store-kit'
import { computed, ref } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import AppCard from '@/components/AppCard.vue'
import AppIcon from '@/components/AppIcon.vue'
import AsyncRegion from '@/components/AsyncRegion.vue'
import { judge } from '../../runner/judge-lint.ts'
import { loadLintExample } from '../../runner/written-pages.ts'
import CheckList from './CheckList.vue'
import LintedCode from './LintedCode.vue'
import ProseText from './ProseText.vue'
import RunVerdict from './RunVerdict.vue'

const { id } = defineProps<{ id: string }>()
const { t } = useI18n()
const { data: example, status, error, reload } = useResource(() => loadLintExample(id))

const hasRun = ref(false)
const report = computed(() => hasRun.value && example.value && judge(example.value))
const sides = [
  { name: 'wrong', icon: 'close', tone: 'tone-danger' },
  { name: 'right', icon: 'check', tone: 'tone-success' },
] as const
</script>

<template>
  <AppCard :title="t('rules.snippets')">
    <ProseText class="summary" :text="example?.summary ?? ''" />
    <div class="row">
      <AppButton
        data-action="run"
        variant="primary"
        icon="play"
        :label="t('rules.run')"
        :about="id"
        @click="hasRun = true"
      />
      <p v-if="example" class="note muted small">
        {{ t('rules.linted', { version: example.eslintVersion }) }}
      </p>
    </div>
    <template v-if="report">
      <RunVerdict :report />
      <CheckList :checks="report.checks" />
    </template>
    <AsyncRegion :status :error :label="t('rules.snippets')" min-height="20rem" @retry="reload">
      <div class="stack loose">
        <div v-for="{ name, icon, tone } in sides" :key="name" class="stack" :data-side="name">
          <h3 class="row" :class="tone"><AppIcon :name="icon" />{{ t(`rules.${name}`) }}</h3>
          <LintedCode
            v-for="file in example?.[name]"
            :key="file.path"
            :file
            :has-reports="hasRun"
          />
        </div>
      </div>
    </AsyncRegion>
  </AppCard>
</template>

<style scoped>
.summary {
  min-height: 2lh;
}
.note {
  flex: 1 1 20rem;
}
h3 {
  gap: var(--space-2);
  padding-bottom: var(--space-1);
  border-bottom: 2px solid var(--tone);
  color: var(--tone);
}
</style>
