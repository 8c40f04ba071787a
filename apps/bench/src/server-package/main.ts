import { startPostgres } from '@seawall/test-support/node'
import { crashes } from './crashes.ts'
import { inserts } from './inserts.ts'

const postgres = await startPostgres({ fsync: 'on' })
try {
  await crashes(postgres.url)
  await inserts(postgres.url)
} finally {
  await postgres.stop()
}
