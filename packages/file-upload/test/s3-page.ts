import { createClient } from '@seawall/api-client'
import { createSession, recommended } from '@seawall/interceptors'
import { createS3Queue } from './s3-sender.ts'

const session = createSession({ refresh: async () => null })
session.signIn({ accessToken: 'our-token' })
const queue = createS3Queue(
  createClient({ baseURL: '/', interceptors: recommended({ auth: session }) }),
)
const percents = []
queue.subscribe(() =>
  percents.push(queue.items[0].status === 'uploading' && queue.progress.percent),
)
Object.assign(window, { queue, percents })
