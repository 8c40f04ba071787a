<script setup lang="ts">
import { useResource } from '@seawall/store-kit'
import { computed, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { useRoute } from 'vue-router'
import AppCard from '@/components/AppCard.vue'
import AppLink from '@/components/AppLink.vue'
import AsyncRegion from '@/components/AsyncRegion.vue'
import type { Artefact } from '../../runner/guide.ts'
import { loadGuide } from '../../runner/written-pages.ts'
import ProseText from './ProseText.vue'
import SourceExcerpt from './SourceExcerpt.vue'

const { id } = defineProps<{ id: string }>()
const { t } = useI18n()
const route = useRoute()
const { data: sections, status, error, reload } = useResource(() => loadGuide(id))

const artefacts = computed(() => sections.value?.flatMap((section) => section.artefacts) ?? [])
const labelOf = ({ path, name }: Artefact): string => (name ? `${path} › ${name}` : path)
const anchorOf = (artefact: Artefact): string => labelOf(artefact).replace(/\W+/g, '-')

// The router looks for a link's anchor before the guide has arrived.
watch(sections, () => document.getElementById(route.hash.slice(1))?.scrollIntoView(), {
  flush: 'post',
})
</script>

<template>
  <AppCard :title="t('rules.applied')">
    <AsyncRegion :status :error :label="t('rules.applied')" min-height="30rem" @retry="reload">
      <div class="divided">
        <nav class="stack tight small" :aria-label="t('rules.artefacts')">
          <p>
            <strong>{{ t('rules.artefacts') }}.</strong>
            {{ t('rules.fromSource') }}
          </p>
          <ul lang="en" dir="ltr">
            <li v-for="artefact in artefacts" :key="labelOf(artefact)">
              <AppLink :to="{ hash: `#${anchorOf(artefact)}` }" :label="labelOf(artefact)" />
            </li>
          </ul>
        </nav>
        <div v-for="section in sections" :key="section.title" class="stack tight">
          <h3>
            <bdi lang="en">{{ section.title }}</bdi>
          </h3>
          <ProseText v-for="text in section.paragraphs" :key="text" :text />
          <SourceExcerpt
            v-for="artefact in section.artefacts"
            :id="anchorOf(artefact)"
            :key="labelOf(artefact)"
            :excerpt="artefact"
          />
        </div>
      </div>
    </AsyncRegion>
  </AppCard>
</template>

<style scoped>
ul {
  margin: 0;
  padding-inline-start: var(--space-5);
}
li {
  padding-block: 0.125rem;
  overflow-wrap: anywhere;
}
</style>
