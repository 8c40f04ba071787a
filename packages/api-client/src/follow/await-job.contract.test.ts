import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { awaitJob } from '../index.ts'
import { onEveryTransport } from '../../test/transports.ts'

onEveryTransport('awaitJob', (connect) => {
  const accepted = [{ status: 202, headers: { location: 'jobs/1' } }]
  async function run(polls, options, start = accepted) {
    const paths = { '/export': start, '/jobs/1': polls, '/result': [{ json: { rows: 2 } }] }
    const { api } = await connect({ paths })
    return awaitJob(api, await api.request({ method: 'POST', url: '/export' }), {
      interval: 1,
      ...options,
    })
  }

  it('polls, then follows the 303', async () => {
    const seen = []
    const polls = [
      { json: { percent: 10 } },
      { status: 202, json: { percent: 90 } },
      { status: 303, headers: { location: '{url}/result' } },
    ]
    expect(await run(polls, { onPoll: ({ data }) => seen.push(data.percent) })).toEqual({ rows: 2 })
    expect(seen).toEqual([10, 90])
  })

  it('reads a status document', async () => {
    expect(await run([{ json: { status: 'running' } }, { json: { status: 'done' } }])).toEqual({
      status: 'done',
    })
    const failed = run([{ json: { status: 'failed', message: 'Disk full' } }])
    expect(await failure(failed)).toMatchObject({ code: 'JOB_FAILED', message: 'Disk full' })
  })

  it.each(['text', 'blob', 'arrayBuffer', 'stream'])(
    'reads the status when the result is wanted as %s',
    async (responseType) => {
      const failed = run([{ status: 202 }, { json: { status: 'failed', message: 'Disk full' } }], {
        responseType,
      })
      expect(await failure(failed)).toMatchObject({ code: 'JOB_FAILED', message: 'Disk full' })
      const polls = [{ status: 202 }, { json: { state: 'running' } }, { json: { state: 'done' } }]
      expect(await new Response(await run(polls, { responseType })).json()).toEqual({
        state: 'done',
      })
    },
  )

  it.each(['/jobs/1/', '/jobs/1?lang=en'])('goes on when its status moves to %s', async (to) => {
    const moved = { status: 301, headers: { location: `{url}${to}` } }
    const polls = [{ json: { status: 'running' } }, { json: { status: 'done' } }]
    const paths = { '/export': accepted, '/jobs/1': [moved, ...polls], '/jobs/1/': polls }
    const { api } = await connect({ paths })
    const started = await api.request({ method: 'POST', url: '/export' })
    expect(await awaitJob(api, started, { interval: 1 })).toEqual({ status: 'done' })
  })

  it('takes an answer that is not 202 for the result', async () => {
    expect(await run([], {}, [{ status: 201, json: 5 }])).toBe(5)
  })

  it('names a missing Location, and keeps its deadline', async () => {
    expect((await failure(run([], {}, [{ status: 202 }]))).message).toContain('Location')
    expect((await failure(run([{ status: 202 }], { deadline: 60 }))).kind).toBe('timeout')
  })
})
