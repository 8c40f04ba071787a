import type { Transport } from '@seawall/api-client'
import { axiosTransport } from '@seawall/api-client/axios'
import { buildFormData, uploadFiles } from '@seawall/file-upload'
import '@seawall/file-upload/style.css'
import { UploadProgress } from '@seawall/file-upload/vue'
import { demonstrate } from '../runner/index.ts'
import { pdf, signedInClient } from '../parts/sample-files.ts'

const axios = axiosTransport()

/** Reports as a browser does when it cannot tell the length of a body. */
const withoutTotal: Transport = (request) =>
  axios({ ...request, onUploadProgress: ({ loaded }) => request.onUploadProgress?.({ loaded }) })

export default demonstrate({
  story: 'A file of 2 MB is uploaded twice. The second time, the progress events carry no total.',
  unprotected: 'The percentage is worked out by hand, as `loaded / total * 100`.',

  async run({ sandbox, isProtected, mount, check }) {
    const file = pdf('manual.pdf', 2048)
    for (const [label, transport] of Object.entries({
      'Known total': axios,
      'Unknown total': withoutTotal,
    })) {
      const api = await signedInClient(sandbox, { transport })
      const bar = await mount(UploadProgress, { label, percent: 0 }, { title: label })
      const seen: number[] = []
      const show = (percent: number): void => void seen.push((bar.props.percent = percent))

      if (isProtected)
        await uploadFiles(api, '/uploads', [file], { onProgress: ({ percent }) => show(percent) })
      else
        await api.post('/uploads', buildFormData([file]), {
          onUploadProgress: ({ loaded, total }) => show((loaded / total!) * 100),
        })

      const isOdd = (percent: number, index: number): boolean =>
        !Number.isInteger(percent) || percent > 100 || percent < (seen[index - 1] ?? 0)
      check(`${label}: values that are not whole, pass 100 or go back`, seen.filter(isOdd), [])
      check(`${label}: the last value`, seen.at(-1), 100)
    }
  },
})
