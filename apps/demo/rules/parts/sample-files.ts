import type { ApiClient, ClientOptions } from '@seawall/api-client'
import { withAuth } from '@seawall/interceptors'
import type { Sandbox } from '@/api/sandbox.ts'

/** A file that starts as a PDF does, padded to about so many kilobytes. */
export function pdf(name: string, kilobytes = 1, type = 'application/pdf'): File {
  const megabyte = new Blob([new Uint8Array(1024 * 1024)])
  const padding = new Blob(Array<Blob>(Math.ceil(kilobytes / 1024)).fill(megabyte))
  return new File(['%PDF-1.7\n', padding.slice(0, kilobytes * 1024)], name, { type })
}

/** One that is allowed, and one for each reason to refuse. */
export const mixedFiles = (): File[] => [
  pdf('receipt.pdf'),
  pdf('invoice.pdf.exe'),
  pdf('page.pdf', 1, 'text/html'),
  pdf('scan.pdf', 50 * 1024),
]

export async function signedInClient(
  sandbox: Sandbox,
  options?: ClientOptions,
): Promise<ApiClient> {
  return sandbox.client({ ...options, interceptors: [withAuth(await sandbox.signIn())] })
}
