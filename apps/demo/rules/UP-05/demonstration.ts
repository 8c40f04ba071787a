import { uploadRules, type StoredFile } from '@seawall/demo-api/contract'
import { inspectFile, uploadFiles } from '@seawall/file-upload'
import { demonstrate, failureOf } from '../runner/index.ts'
import { mixedFiles, pdf, signedInClient } from '../parts/sample-files.ts'

export default demonstrate({
  summary:
    'Five files are sent with no check in the browser. For each, the server’s answer is set beside what the shared rules say. The protection is the server’s, so it has no switch.',
  shows: ['apps/demo-api/src/contract/account.ts#uploadRules'],

  async run({ sandbox, check }) {
    const api = await signedInClient(sandbox)
    for (const file of [...mixedFiles(), pdf('renamed.png', 1, 'image/png')]) {
      const { code } = await inspectFile(file, uploadRules)
      const refusal = await failureOf(uploadFiles(api, '/uploads', [file]))
      check(`The server’s verdict on ${file.name}`, refusal?.code ?? 'accepted', code ?? 'accepted')
    }
    const stored = await api.get<StoredFile[]>('/uploads')
    check(
      'Files that it kept',
      stored.map(({ name }) => name),
      ['receipt.pdf'],
    )
  },
})
