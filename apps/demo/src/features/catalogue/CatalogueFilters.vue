<script setup lang="ts">
import { categories, productSorts } from '@seawall/demo-api/contract'
import { ref, watch } from 'vue'
import { useI18n } from 'vue-i18n'

const search = defineModel<string>('search', { required: true })
const category = defineModel<string>('category', { required: true })
const sort = defineModel<string>('sort', { required: true })
const isInStock = defineModel<boolean>('isInStock', { required: true })

const { t } = useI18n()
const typed = ref(search.value)

watch(search, (text) => (typed.value = text))
watch(typed, (text, _, onCleanup) => {
  // One Latin letter matches nearly everything. One Korean syllable can be a word.
  if (/^\s*\w\s*$/.test(text)) return
  const timer = setTimeout(() => (search.value = text), 300)
  onCleanup(() => clearTimeout(timer))
})
</script>

<template>
  <div class="filters stack" role="search">
    <div class="row">
      <input
        v-model="typed"
        type="search"
        maxlength="100"
        :aria-label="t('catalogue.search')"
        :placeholder="t('catalogue.search')"
      />
      <select v-model="sort" :aria-label="t('catalogue.sortBy')">
        <option v-for="name in productSorts" :key="name" :value="name">
          {{ t(`catalogue.sort.${name}`) }}
        </option>
      </select>
      <label class="choice small"
        ><input v-model="isInStock" type="checkbox" />{{ t('catalogue.inStock') }}</label
      >
    </div>
    <div class="chips" role="radiogroup" :aria-label="t('catalogue.category')">
      <label v-for="name in ['', ...categories]" :key="name">
        <input v-model="category" type="radio" name="category" :value="name" />
        {{ name ? t(`shop.categories.${name}`) : t('catalogue.all') }}
      </label>
    </div>
  </div>
</template>

<style>
.filters [type='search'] {
  flex: 1 1 16rem;
}

.chips {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2);

  label {
    position: relative;
    padding: 0.35rem 0.9rem;
    border: 1px solid var(--color-border);
    border-radius: 2rem;
    background: var(--color-surface);
    font-size: var(--text-sm);
    font-weight: 600;
  }
  label:hover {
    border-color: var(--color-text);
  }
  label:has(:checked) {
    border-color: transparent;
    background: var(--color-text);
    color: var(--color-page);
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }
}
</style>
