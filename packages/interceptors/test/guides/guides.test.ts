import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { readBody, serve } from '@seawall/test-support/node'
import { afterAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { createApp, effectScope } from 'vue'
import * as colada from './colada.ts'
import * as tanstack from './tanstack.ts'

let titles, gate
const server = await serve(async (request, response) => {
  const { pathname, searchParams } = new URL(request.url, server.url)
  const send = (status, body) =>
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  const title = request.method === 'PATCH' && JSON.parse(await readBody(request)).title
  await gate?.promise
  if (title === '') {
    // The reload that follows is held too, so that only the undo can bring the old title back.
    gate = Promise.withResolvers()
    return send(422, { errors: { title: ['Give it a title.'] } })
  }
  if (title) return send(200, (titles[pathname.split('/').at(-1)] = title.trim()))
  const from = Number(searchParams.get('from'))
  const results = titles.map((title, id) => ({ id, title })).slice(from, from + 2)
  send(200, { results, next: from + 2 < titles.length ? `/api/tickets?from=${from + 2}` : null })
})
vi.stubGlobal('location', new URL(server.url))
afterAll(() => server.close())
beforeEach(() => {
  titles = ['a', 'b', 'c']
  gate = undefined
})

describe.each([
  ['pinia-colada', 'colada', colada, 'loadNextPage'],
  ['tanstack-query', 'tanstack', tanstack, 'fetchNextPage'],
])('the guide %s', (page, file, guide, loadMore) => {
  async function openList() {
    const app = createApp({})
    guide.installQueries(app)
    function mount(use) {
      const scope = effectScope()
      onTestFinished(() => scope.stop())
      const made = scope.run(() => app.runWithContext(use))
      return {
        ...made,
        leave: () => scope.stop(),
        shown: () => made.tickets.value.map(({ title }) => title),
      }
    }
    const list = mount(guide.useTickets)
    await expect.poll(list.shown).toEqual(['a', 'b'])
    await list[loadMore]()
    await expect.poll(list.shown).toEqual(['a', 'b', 'c'])
    return { list, mount }
  }

  it('shows the code that is tested', () => {
    const read = (path) => readFileSync(join(import.meta.dirname, path), 'utf8')
    expect(read(`../../docs/guides/${page}.md`)).toContain(read(`${file}.ts`))
  })

  it('loads more to the end, and still has it all after Back', async () => {
    const { list, mount } = await openList()
    expect(list.hasNextPage.value).toBe(false)
    list.leave()
    expect(mount(guide.useTickets).shown()).toEqual(['a', 'b', 'c'])
  })

  it("shows an edit at once, and then the server's version", async () => {
    const { list, mount } = await openList()
    gate = Promise.withResolvers()
    mount(guide.useRenameTicket).mutate({ id: 2, title: ' new ' })
    await expect.poll(list.shown).toEqual(['a', 'b', ' new '])
    gate.resolve()
    await expect.poll(list.shown).toEqual(['a', 'b', 'new'])
  })

  it('undoes an edit that the server refuses', async () => {
    const { list, mount } = await openList()
    gate = Promise.withResolvers()
    const rename = mount(guide.useRenameTicket)
    rename.mutate({ id: 0, title: '' })
    await expect.poll(list.shown).toEqual(['', 'b', 'c'])
    gate.resolve()
    await expect.poll(list.shown).toEqual(['a', 'b', 'c'])
    gate.resolve()
    await expect
      .poll(() => rename.error.value?.fieldErrors)
      .toEqual({ title: ['Give it a title.'] })
  })
})
