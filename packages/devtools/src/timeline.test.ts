import { expect, it, vi } from 'vitest'
import { feedTimeline } from './timeline.ts'

const api = { now: () => 7, addTimelineLayer: vi.fn(), addTimelineEvent: vi.fn() }
vi.mock('@vue/devtools-api', () => ({ setupDevtoolsPlugin: (_, setUp) => setUp(api) }))

it("groups a call's events in a layer, where Vue DevTools is present", async () => {
  expect(feedTimeline({})).toBeUndefined()
  vi.stubGlobal('__VUE_DEVTOOLS_GLOBAL_HOOK__', {})
  const timeline = feedTimeline({})
  await expect.poll(() => api.addTimelineLayer.mock.calls).toHaveLength(1)

  const end = { type: 'end', call: 'one', ok: false, status: 404, attempts: 1 }
  timeline(end, { start: { method: 'GET', route: '/items' }, spans: [], end })
  expect(api.addTimelineEvent).toHaveBeenCalledExactlyOnceWith({
    layerId: api.addTimelineLayer.mock.calls[0][0].id,
    event: {
      time: 7,
      groupId: 'one',
      title: 'end: GET /items',
      subtitle: 'The server answered 404.',
      logType: 'error',
      data: end,
    },
  })
})
