<script setup lang="ts">
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import AppLink from '@/components/AppLink.vue'
import PageHeading from '@/components/PageHeading.vue'
import { groups, rules, usageOf } from '../catalogue.ts'
import GuidePanel from './components/GuidePanel.vue'
import KindBadge from './components/KindBadge.vue'
import LintPanel from './components/LintPanel.vue'
import ProseText from './components/ProseText.vue'
import RunPanel from './components/RunPanel.vue'
import SourcePanel from './components/SourcePanel.vue'
import UsagePanel from './components/UsagePanel.vue'
import { usePageTitle } from './composables/usePageTitle.ts'
import { loadDemonstration, loadExcerpts } from '../runner/find.ts'

const { id } = defineProps<{ id: string }>()
const { t } = useI18n()

const place = computed(() => rules.findIndex((rule) => rule.id === id.toUpperCase()))
const rule = computed(() => rules[place.value])
const group = computed(() => groups.find((one) => rule.value && one.rules.includes(rule.value)))
const neighbours = computed(() => ({
  previous: rules[place.value - 1],
  next: rules[place.value + 1],
}))

usePageTitle(() => (rule.value ? `${rule.value.id} ${rule.value.title}` : t('notFound.title')))
</script>

<template>
  <article v-if="rule" :key="rule.id" class="page rule stack loose" :data-rule="rule.id">
    <div class="stack">
      <p class="row small muted">
        <AppLink to="/rules" :label="t('rules.all')" />
        <span aria-hidden="true">/</span>
        <AppLink
          v-if="group"
          lang="en"
          :to="{ path: '/rules', query: { topic: group.title } }"
          :label="group.title"
        />
        <span aria-hidden="true">/</span>
        <code>{{ rule.id }}</code>
        <KindBadge :kind="rule.kind" />
      </p>
      <h1>
        <bdi lang="en">{{ rule.title }}</bdi>
      </h1>
      <ProseText class="statement" :text="rule.statement" />
      <div class="reason">
        <strong class="small">{{ t('rules.why') }}</strong>
        <ProseText :text="rule.reason" />
      </div>
      <p class="row small">
        <AppLink data-place :to="rule.place" :label="t('rules.place')" />
        <code dir="ltr">{{ rule.place }}</code>
      </p>
    </div>

    <UsagePanel :usage="usageOf(rule)" />
    <template v-if="rule.kind === 'run'">
      <RunPanel :id="rule.id" :load="() => loadDemonstration(rule!.id)" />
      <SourcePanel :title="t('rules.code')" :load="() => loadExcerpts(rule!.id)" />
    </template>
    <LintPanel v-else-if="rule.kind === 'lint'" :id="rule.id" />
    <GuidePanel v-else :id="rule.id" />

    <nav class="row spread" :aria-label="t('rules.more')">
      <div v-for="(other, side) in neighbours" :key="side" class="neighbour">
        <template v-if="other">
          <span class="muted small">{{ t(`rules.${side}`) }}</span>
          <AppLink lang="en" :to="`/rules/${other.id}`" :label="other.title" :about="other.id" />
        </template>
      </div>
    </nav>
  </article>
  <div v-else class="page rule stack">
    <PageHeading :title="t('notFound.title')" :lead="t('rules.unknown', { id })" />
    <AppLink to="/rules" :label="t('rules.all')" />
  </div>
</template>

<style scoped>
.rule {
  max-width: 60rem;
}
.statement {
  font-size: var(--text-lg);
}
.reason {
  padding-inline-start: var(--space-4);
  border-inline-start: 3px solid var(--color-accent);
  color: var(--color-muted);

  strong {
    color: var(--color-accent);
  }
}
nav {
  flex-wrap: nowrap;
  align-items: start;
}
.neighbour {
  display: grid;

  &:last-child {
    text-align: end;
  }
}
</style>
