import { startPostgres } from '@seawall/test-support/node'

/** One server for all test files. Each test takes a schema of its own. */
export default async function setup({ provide }) {
  const { url, stop } = await startPostgres({ deadlock_timeout: '50ms' })
  provide('postgresUrl', url)
  return stop
}
