<script setup lang="ts">
import { useResource } from '@seawall/store-kit'
import { computed, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { useRoute } from 'vue-router'
import AppLink from '@/components/AppLink.vue'
import AsyncRegion from '@/components/AsyncRegion.vue'
import PageHeading from '@/components/PageHeading.vue'
import { findManualPage } from '../runner/manual.ts'
import DocumentBlocks from './components/DocumentBlocks.vue'
import InlineText from './components/InlineText.vue'
import { usePageTitle } from './composables/usePageTitle.ts'

const { path } = defineProps<{ path: string }>()
const { t } = useI18n()
const route = useRoute()
const load = computed(() => findManualPage(path))
const { data, status, error, reload } = useResource(async () => load.value?.(), { watch: [load] })

usePageTitle(() => (load.value ? data.value?.title : t('notFound.title')))

/** As GitHub makes them, for which the pages' own links are written. */
const anchorOf = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')

// The router looks for a link's anchor before the page has arrived.
watch(data, () => document.getElementById(route.hash.slice(1))?.scrollIntoView(), { flush: 'post' })
</script>

<template>
  <div class="page manual stack">
    <p class="row small muted">
      <AppLink to="/rules" :label="t('rules.all')" />
      <span aria-hidden="true">/</span>
      <code dir="ltr">{{ path }}.md</code>
    </p>
    <PageHeading v-if="!load" :title="t('notFound.title')" :lead="t('notFound.text')" />
    <AsyncRegion
      v-else
      :status
      :error
      :label="t('rules.manual')"
      min-height="30rem"
      @retry="reload"
    >
      <article class="stack" lang="en" dir="ltr" data-manual>
        <template v-for="({ title, depth, blocks }, index) in data?.sections" :key="index">
          <component :is="`h${depth}`" v-if="depth > 0" :id="anchorOf(title)">
            <InlineText :text="title" />
          </component>
          <DocumentBlocks :blocks />
        </template>
      </article>
    </AsyncRegion>
  </div>
</template>

<style scoped>
.manual {
  max-width: 60rem;
  overflow-wrap: break-word;
}
p > code {
  overflow-wrap: anywhere;
}
h2,
h3 {
  margin-top: var(--space-3);
}
</style>
