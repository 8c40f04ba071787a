<script setup lang="ts">
import { ref } from 'vue'
import { useI18n } from 'vue-i18n'
import type { Product } from '@/api/product-record.ts'

defineProps<{ product?: Product; isLazy?: boolean }>()
const { t } = useI18n()
const failed = ref<string>()
</script>

<template>
  <div class="picture" :data-category="product?.category">
    <img
      v-if="product?.image && product.image !== failed"
      :loading="isLazy ? 'lazy' : 'eager'"
      :src="`/pictures/${product.image}.svg`"
      alt=""
      width="240"
      height="240"
      @error="failed = product.image"
    />
    <span v-else-if="product">{{ t('shop.noPicture') }}</span>
  </div>
</template>

<style>
.picture {
  position: relative;
  display: grid;
  flex: none;
  place-items: center;
  aspect-ratio: 1;
  overflow: hidden;
  border-radius: var(--radius);
  background: var(--color-sunken);
  font-size: var(--text-xs);
  text-align: center;

  img {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  &[data-category='clothing'] {
    background: light-dark(#dde9ea, #3a5660);
  }
  &[data-category='footwear'] {
    background: light-dark(#efe5d3, #575448);
  }
  &[data-category='water'] {
    background: light-dark(#d5e6f0, #38586d);
  }
  &[data-category='camp'] {
    background: light-dark(#e2e9d9, #455a4d);
  }
  &[data-category='navigation'] {
    background: light-dark(#e4e3ee, #4b536b);
  }
  &[data-category='bags'] {
    background: light-dark(#f3e2d8, #5f504c);
  }
}
</style>
