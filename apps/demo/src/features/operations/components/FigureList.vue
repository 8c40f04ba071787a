<script setup lang="ts">
/** The keys are those under `ops.column`. */
defineProps<{ figures: Record<string, string>; isLarge?: boolean }>()
</script>

<template>
  <dl class="ops-figures" :class="{ 'is-large': isLarge }">
    <div
      v-for="(value, name) in figures"
      :key="name"
      :class="{ card: isLarge }"
      :data-figure="name"
    >
      <dt class="muted">{{ $t(`ops.column.${name}`) }}</dt>
      <dd>{{ value }}</dd>
    </div>
  </dl>
</template>

<style>
.ops-figures {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: var(--space-2) var(--space-3);
  font-variant-numeric: tabular-nums;

  > div {
    display: grid;
    align-content: space-between;
  }
  dt {
    font-size: var(--text-xs);
  }
  dd {
    font-weight: 600;
  }

  &.is-large {
    grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr));
    gap: var(--space-4);

    .card {
      padding: var(--space-3) var(--space-4);
    }
    dt {
      font-size: var(--text-sm);
    }
    dd {
      font-size: 1.5rem;
    }
  }
}
</style>
