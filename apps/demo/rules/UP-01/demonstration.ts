import type { StoredFile } from '@seawall/demo-api/contract'
import { buildFormData, uploadFiles } from '@seawall/file-upload'
import { withAuth } from '@seawall/interceptors'
import { pdf } from '../parts/sample-files.ts'
import { containing, demonstrate, matching } from '../runner/index.ts'
import { customer, pickFiles } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'Two files and a field of metadata are uploaded. The run then asks the server what arrived. A customer then picks a file in the shop.',
  unprotected:
    'The form goes through fetch with a hand-written `multipart/form-data` header, which has no boundary.',
  shows: [
    'apps/demo/src/features/files/stores/useUploadStore.ts#useUploadStore',
    'packages/file-upload/src/send/upload-files.ts#uploadFiles',
  ],

  async run({ sandbox, newSandbox, isProtected, openShop, check, table }) {
    const session = await sandbox.signIn()
    const api = sandbox.client({ interceptors: [withAuth(session)] })
    const files = [pdf('receipt.pdf'), pdf('영수증.pdf', 2)]
    const fields = { order: 'A-1042' }
    const form = buildFormData(files, fields)

    if (isProtected) await uploadFiles(api, '/uploads', files, { fields })
    else {
      const authorization = `Bearer ${session.tokens?.accessToken}`
      const headers = { authorization, 'content-type': 'multipart/form-data' }
      await sandbox.fetch('/uploads', { method: 'POST', headers, body: form })
    }

    const requests = await sandbox.requests('uploads')
    const stored = (await api.get<StoredFile[]>('/uploads')).sort((a, b) => a.size - b.size)
    table(
      'On the server',
      stored.map(({ name, size, fields }) => ({ name, size, fields })),
    )
    check('The form’s keys', [...form.keys()], ['order', 'file', 'file'])
    check('Requests', requests.length, 1)
    check(
      'Content-Type',
      requests[0]?.headers['content-type'],
      matching(/^multipart\/form-data; boundary=./, 'multipart, with a boundary'),
    )
    check(
      'Names and sizes that arrived',
      stored.map(({ name, size }) => [name, size]),
      files.map(({ name, size }) => [name, size]),
    )
    check(
      'Their metadata',
      stored.map((file) => file.fields),
      [fields, fields],
    )

    const shop = await openShop('/files', { ...customer, sandbox: newSandbox('The shop') })
    const [upload] = await shop.requestsDuring(() => pickFiles(shop, [pdf('receipt.pdf')]))
    check(
      'What the shop sends',
      upload?.headers['content-type'],
      containing('multipart/form-data; boundary='),
    )
    check('What it lists afterwards', shop.texts('.stored-file strong'), ['receipt.pdf'])
  },
})
