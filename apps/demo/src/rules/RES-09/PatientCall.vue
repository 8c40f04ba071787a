<script setup lang="ts">
import type { CallOptions } from '@seawall/api-client'
import { sleep } from '@seawall/resilience'
import { useAction } from '@seawall/store-kit'
import { onMounted, ref } from 'vue'
import AppButton from '@/components/AppButton.vue'
import AppNotice from '@/components/AppNotice.vue'
import FailureNotice from '@/components/FailureNotice.vue'

interface Props {
  send: (options: CallOptions) => Promise<unknown>
  checkStatus?: () => Promise<string>
}

const { send, checkStatus } = defineProps<Props>()
const isRetrying = ref(false)
const pause = ref(0)
const found = ref('')
let failures = 0

async function backOff(): Promise<void> {
  pause.value = 200 * 2 ** failures++
  await sleep(pause.value)
  pause.value = 0
}

const { run, status, error } = useAction(
  (_: void, { signal }) =>
    send({
      signal,
      retry: { attempts: 2, base: 200, jitter: 'none', onEvent: () => (isRetrying.value = true) },
    }).finally(() => (isRetrying.value = false)),
  { onError: () => void backOff() },
)
onMounted(() => run())

async function look(): Promise<void> {
  found.value = (await checkStatus?.().catch(() => 'The status is not known yet.')) ?? ''
}
</script>

<template>
  <div :data-status="status">
    <AppNotice v-if="status === 'success'" tone="success" title="Done" />
    <FailureNotice v-else-if="status === 'unknown'" title="The answer was lost" :error is-explained>
      <p>{{ found || 'It may have gone through, so please do not send it again.' }}</p>
      <template #actions><AppButton small label="Check status" @click="look" /></template>
    </FailureNotice>
    <FailureNotice v-else-if="status === 'error'" title="That did not work" :error is-explained>
      <p>It is safe to try again.</p>
      <template #actions>
        <AppButton
          small
          label="Retry"
          :disabled-reason="pause ? `Wait ${pause} ms` : undefined"
          @click="run()"
        />
      </template>
    </FailureNotice>
    <AppNotice v-else :title="isRetrying ? 'Trying once more…' : 'Working…'" />
  </div>
</template>
