<script setup lang="ts">
import { useQueryState } from '@seawall/store-kit/router'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import AppField from '@/components/AppField.vue'
import AppLink from '@/components/AppLink.vue'
import PageHeading from '@/components/PageHeading.vue'
import { groups, rules } from '../catalogue.ts'
import { kinds } from '../rule.ts'
import KindBadge from './components/KindBadge.vue'
import ProseText from './components/ProseText.vue'
import { useFoundRules } from './composables/useFoundRules.ts'

const { t, n } = useI18n()
const choices: string[] = ['any', ...kinds]
const query = useQueryState('q', '', { history: 'replace' })
const kind = useQueryState('kind', 'any', { values: choices })
const options = computed(() => choices.map((value) => ({ value, label: t(`rules.kind.${value}`) })))
const topic = useQueryState('topic', '', { values: ['', ...groups.map(({ title }) => title)] })
const topics = computed(() => [
  { value: '', label: t('rules.kind.any') },
  ...groups.map(({ title }) => ({ value: title, label: title })),
])

const found = useFoundRules({ query, kind, topic })
const counts = computed(() => ({
  count: n(found.value.flatMap((group) => group.rules).length, 'decimal'),
  total: n(rules.length, 'decimal'),
}))
</script>

<template>
  <div class="page stack loose">
    <PageHeading :title="t('nav.rules')" :lead="t('rules.lead')" />
    <div class="stack tight">
      <div class="row rule-filters" role="search">
        <AppField v-model="query" type="search" :label="t('rules.search')" />
        <AppField v-model="topic" :options="topics" :label="t('rules.topic')" />
        <AppField v-model="kind" :options :label="t('rules.shownBy')" />
      </div>
      <p class="muted small" role="status">
        {{ t(found.length ? 'rules.count' : 'rules.none', counts) }}
      </p>
    </div>

    <section v-for="group in found" :key="group.title" class="stack">
      <h2>
        <bdi lang="en">{{ group.title }}</bdi>
      </h2>
      <ul class="plain-list entries">
        <li v-for="rule in group.rules" :key="rule.id" class="card">
          <p class="row spread muted">
            <code>{{ rule.id }}</code><KindBadge :kind="rule.kind" />
          </p>
          <h3>
            <AppLink
              lang="en"
              dir="ltr"
              :to="`/rules/${rule.id}`"
              :label="rule.title"
              :about="rule.id"
            />
          </h3>
          <ProseText class="summary muted small" :text="rule.statement" />
        </li>
      </ul>
    </section>
  </div>
</template>

<style scoped>
.rule-filters > * {
  flex: 1 1 7rem;

  &:first-child {
    flex: 3 1 20rem;
  }
  &:nth-child(2) {
    flex: 2 1 11rem;
  }
}
.entries {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(19rem, 100%), 1fr));
  gap: var(--space-3);
}
li {
  position: relative;
  display: grid;
  align-content: start;
  gap: var(--space-1);
  padding: var(--space-4);

  &:hover {
    border-color: var(--color-accent);
  }
}
a {
  text-decoration: none;

  /* The whole card is the link's target. */
  &::after {
    content: '';
    position: absolute;
    inset: 0;
  }
}
li > .summary {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}
/* Text that ends at the right edge leaves no room for the ellipsis. */
li:dir(rtl) > .summary {
  display: block;
}
</style>
