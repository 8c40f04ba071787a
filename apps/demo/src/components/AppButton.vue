<script setup lang="ts">
import { computed, useId } from 'vue'
import { useI18n } from 'vue-i18n'
import { RouterLink, type RouteLocationRaw } from 'vue-router'
import AppIcon from './AppIcon.vue'
import type { IconName } from './icons.ts'

interface Props {
  /** The visible text, which also starts the accessible name. */
  label: string
  /** The item that it acts on. It ends the accessible name. */
  about?: string
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger'
  small?: boolean
  icon?: IconName
  iconOnly?: boolean
  /** Takes the `status` of `useAction` or `useResource` as it is. */
  state?: 'idle' | 'pending' | 'loading' | 'success' | 'error' | 'unknown'
  /** Disables the button, and is shown beside it unless it has only an icon. */
  disabledReason?: string
  /** Makes it a link. */
  to?: RouteLocationRaw
  type?: 'button' | 'submit'
}

defineOptions({ inheritAttrs: false })
const {
  label,
  about,
  variant,
  small,
  iconOnly,
  state = 'idle',
  disabledReason,
  type = 'button',
} = defineProps<Props>()
const emit = defineEmits<{ click: [event: MouseEvent] }>()

const working = { icon: 'spinner', tone: 'tone-info', text: 'common.working' } as const
const failed = { icon: 'warning', tone: 'tone-danger', text: 'common.notDone' } as const
const done = { icon: 'check', tone: 'tone-success', text: 'common.done' } as const
const marks = {
  idle: undefined,
  unknown: undefined,
  pending: working,
  loading: working,
  error: failed,
  success: done,
}

const { t } = useI18n()
const id = useId()
const mark = computed(() => marks[state])
const isBusy = computed(() => mark.value === working)
const shared = computed(() => ({
  class: ['button', variant, { small, 'icon-only': iconOnly, 'is-disabled': disabledReason }],
  'aria-label': about ? `${label}: ${about}` : label,
}))

// `aria-disabled` in place of `disabled`, which would drop the focus and hide the reason.
function press(event: MouseEvent): void {
  if (isBusy.value || disabledReason) event.preventDefault()
  else emit('click', event)
}
</script>

<template>
  <RouterLink
    v-if="to && !disabledReason"
    :to
    v-bind="{ ...$attrs, ...shared }"
    :class="$attrs.class"
  >
    <AppIcon v-if="icon" :name="icon" />{{ iconOnly ? '' : label }}
  </RouterLink>
  <button
    v-else
    :type
    v-bind="{ ...$attrs, ...shared }"
    :class="$attrs.class"
    :aria-busy="isBusy"
    :aria-disabled="isBusy || !!disabledReason"
    :aria-describedby="disabledReason || mark ? id : undefined"
    @click="press"
  >
    <AppIcon v-if="icon" :name="icon" />{{ iconOnly ? '' : label }}
    <span v-if="mark" class="button-mark" :class="mark.tone"><AppIcon :name="mark.icon" /></span>
  </button>
  <span v-if="disabledReason" :id :hidden="iconOnly" class="muted small">{{ disabledReason }}</span>
  <span v-else-if="mark" :id hidden>{{ t(mark.text) }}</span>
</template>

<style>
/* On the corner, so that no state changes the button's size. */
.button-mark {
  position: absolute;
  inset-block-start: -0.55rem;
  inset-inline-end: -0.45rem;
  display: grid;
  padding: 0.15rem;
  border: 1px solid;
  border-radius: 50%;
  background: var(--tone-soft);
  color: var(--tone);
  font-size: var(--text-xs);
}
</style>
