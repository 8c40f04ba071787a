<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import { RouterLink, useRoute } from 'vue-router'
import AppLink from '@/components/AppLink.vue'
import AccountLinks from './AccountLinks.vue'

const sections = {
  shop: '/',
  orders: '/orders',
  files: '/files',
  support: '/support',
  operations: '/operations',
  rules: '/rules',
}

const { t } = useI18n()
const route = useRoute()
const isCurrent = (path: string): boolean => `${route.path}/`.startsWith(`${path}/`)
</script>

<template>
  <header class="site-header">
    <div class="container">
      <RouterLink class="brand" to="/" aria-label="Seawall Supply">
        <img src="/icon.svg" alt="" width="30" height="30" />Seawall Supply
      </RouterLink>
      <nav :aria-label="t('nav.main')">
        <AppLink
          v-for="(path, name) in sections"
          :key="name"
          :to="path"
          :label="t(`nav.${name}`)"
          :class="{ 'is-current': isCurrent(path) }"
        />
      </nav>
      <AccountLinks />
    </div>
  </header>
</template>

<style>
.site-header {
  container-type: inline-size;
  border-bottom: 1px solid var(--color-border);
  background: var(--color-surface);

  .container {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    column-gap: var(--space-2);
  }
  .row {
    gap: var(--space-1);
  }

  nav {
    display: flex;
    order: 1;
    flex-wrap: wrap;
    column-gap: clamp(0.875rem, 2.5cqw, 1.5rem);
    width: 100%;
  }

  nav a {
    padding-block: var(--space-2);
    border-block: 2px solid transparent;
    outline-offset: -2px;
    color: var(--color-muted);
    font-size: var(--text-sm);
    font-weight: 600;
    text-decoration: none;
    white-space: nowrap;
  }
  nav a:hover {
    color: var(--color-text);
  }
  nav a.is-current {
    border-bottom-color: var(--color-accent);
    color: var(--color-text);
  }

  /* The name takes two lines before the account links take a row of their own. */
  @container (max-width: 26rem) {
    .brand {
      flex: 1 1 0;
      height: 3.375rem;
      font-size: 1rem;
      line-height: 1.1;
    }
  }
  @container (min-width: 60rem) {
    nav {
      flex: 1;
      order: 0;
      margin-inline-start: var(--space-6);
    }
    nav a {
      padding-block: 1.25rem;
    }
  }
}

a.brand {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding-block: var(--space-3);
  color: var(--color-text);
  font:
    600 1.15rem 'Iowan Old Style',
    Charter,
    'Noto Serif',
    Georgia,
    serif;
  text-decoration: none;
}
</style>
