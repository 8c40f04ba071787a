import type { Transport } from '@seawall/api-client'
import { axiosTransport } from '@seawall/api-client/axios'
import { buildFormData, uploadFiles } from '@seawall/file-upload'
import '@seawall/file-upload/style.css'
import { UploadProgress } from '@seawall/file-upload/vue'
import { pdf, signedInClient } from '../parts/sample-files.ts'
import { atLeast, demonstrate } from '../runner/index.ts'
import { customer, pickFiles } from '../sandbox/index.ts'

const axios = axiosTransport()

/**
 * A quick network reports once, at the end, so this adds a report at a third of the way. Without
 * `hasTotal`, it reports as a browser does that cannot tell the length of a body.
 */
function reporting(hasTotal: boolean): Transport {
  let before = 0
  return (request) =>
    axios({
      ...request,
      onUploadProgress({ loaded, total }) {
        const third = before + Math.floor((loaded - before) / 3)
        before = loaded
        for (const sent of [third, loaded])
          request.onUploadProgress?.({ loaded: sent, total: hasTotal ? total : undefined })
      },
    })
}

export default demonstrate({
  summary:
    'A file of 2 MB is uploaded twice. The second time, the progress events carry no total. Then it is uploaded in the shop, whose bar is watched.',
  unprotected: 'The percentage is worked out by hand, as `loaded / total * 100`.',
  shows: ['apps/demo/src/features/files/UploadList.vue'],

  async run({ sandbox, newSandbox, isProtected, openShop, mount, check }) {
    const file = pdf('manual.pdf', 2048)
    for (const [label, transport] of Object.entries({
      'Known total': reporting(true),
      'Unknown total': reporting(false),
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

    const shop = await openShop('/files', { ...customer, sandbox: newSandbox('The shop') })
    const values = shop.record(() => {
      const bar = shop.find('progress, [role=progressbar]')
      return bar?.getAttribute('value') ?? bar?.ariaValueNow
    })
    await pickFiles(shop, [file])
    const shown = values.filter(Boolean).map(Number)
    check(
      'The shop’s bar: values that are not whole, or pass 100',
      shown.filter((value) => !Number.isInteger(value) || value > 100),
      [],
    )
    check('The shop’s bar: its highest value', Math.max(...shown), atLeast(99))
  },
})
