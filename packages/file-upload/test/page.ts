import { createClient } from '@seawall/api-client'
import { axiosTransport } from '@seawall/api-client/axios'
import { createApp, h, watch } from 'vue'
import { tusSender } from '../src/tus.ts'
import { FileDropZone, UploadProgress, useUpload } from '../src/vue.ts'

window.sent = 0
const flags = new URLSearchParams(location.search)
const client = createClient({
  baseURL: '/',
  transport: flags.has('axios') ? axiosTransport() : undefined,
})

function sender() {
  if (flags.has('tus')) return { send: tusSender(client, '/files', { retryDelays: [] }) }
  return flags.has('instant') ? { send: async () => window.sent++ } : { client, url: '/upload' }
}

const app = createApp({
  setup() {
    const rules = { extensions: ['png', 'pdf'] }
    const upload = useUpload({ ...sender(), rules, autoStart: !flags.has('hold') })
    const percents = []
    const highlights = []
    watch(upload.progress, ({ percent }) => percents.push(percent))
    Object.assign(window, { upload, percents, highlights, unmount: () => app.unmount() })

    const { pause: onPause, resume: onResume, cancel: onCancel, retry: onRetry } = upload
    const actions = { onPause, onResume, onCancel, onRetry, onRemove: upload.remove }
    function content({ isDragging }) {
      if (highlights.at(-1) !== isDragging) highlights.push(isDragging)
      return [h('p', { id: 'one' }, 'Drop files here'), h('p', { id: 'two' }, 'PNG or PDF')]
    }
    return () => [
      h('h1', 'Uploads'),
      h(
        FileDropZone,
        {
          rules,
          onFiles: upload.add,
          disabled: flags.has('disabled'),
          paste: flags.get('paste') ?? undefined,
        },
        content,
      ),
      upload.items.value
        .slice(0, 50)
        .map((item) => h(UploadProgress, { key: item.id, item, preview: true, ...actions })),
      h(UploadProgress, { percent: upload.progress.value.percent, label: 'All files' }),
    ]
  },
})
app.mount('#app')
