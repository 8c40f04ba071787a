import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { DefaultTheme } from 'vitepress'

export const root = join(import.meta.dirname, '../../..')

type Item = DefaultTheme.SidebarItem

const packages = [
  'api-client',
  'interceptors',
  'store-kit',
  'server',
  'nuxt',
  'resilience',
  'file-upload',
  'i18n-formatting',
  'devtools',
  'eslint-plugin',
]

/** A page goes by its first heading. */
function page(file: string): Item {
  const heading = /^# (.+)/m.exec(readFileSync(join(root, file), 'utf8'))?.[1]
  if (!heading) throw new Error(`${file} has no heading`)
  return { text: heading.replaceAll('`', ''), link: `/${file.replace(/\.md$/, '')}` }
}

const pagesIn = (folder: string): string[] => globSync(`${folder}/*.md`, { cwd: root }).sort()

/** Names in the order of reading. `id/name` is a package's guide, and a plain name a page under `docs`. */
function pages(...names: string[]): Item[] {
  return names.map((name) => {
    const [, id, guide] = /^(?!guides\/)(.+)\/(.+)/.exec(name) ?? []
    return page(id ? `packages/${id}/docs/guides/${guide}.md` : `docs/${name}.md`)
  })
}

const topics: Item[] = [
  {
    text: 'Start',
    items: pages('getting-started', 'comparison', 'adopting-with-axios', 'troubleshooting'),
  },
  {
    text: 'Calls',
    items: pages(
      'interceptors/sign-in-with-a-cookie',
      'interceptors/sign-in-with-a-token',
      'api-client/errors-and-forms',
      'interceptors/retries',
      'interceptors/place-an-order-once',
      'interceptors/caching',
      'api-client/paging',
      'api-client/streams',
      'interceptors/writing-an-interceptor',
    ),
  },
  {
    text: 'Pages and state',
    items: pages(
      'store-kit/loading-data',
      'store-kit/lists',
      'store-kit/submitting-a-form',
      'store-kit/optimistic-edits',
      'store-kit/persisting-a-store',
      'resilience/offline-writes',
      'interceptors/pinia-colada',
      'interceptors/tanstack-query',
      'i18n-formatting/dates-and-money',
    ),
  },
  {
    text: 'Uploads',
    items: pages('file-upload/uploads', 'file-upload/resumable-uploads', 'file-upload/s3'),
  },
  {
    text: 'Back ends',
    items: pages(
      'server/idempotent-orders',
      'server/express',
      'server/fastify',
      'server/hono',
      'server/h3',
      'guides/django',
      'guides/laravel',
      'guides/fastapi',
      'guides/cors',
    ),
  },
]

/** So that a new guide is never left out of the sidebar. */
const otherGuides = ['docs/guides', ...packages.map((id) => `packages/${id}/docs/guides`)]
  .flatMap(pagesIn)
  .map(page)
  .filter(({ link }) => !topics.some(({ items }) => items?.some((item) => item.link === link)))

const reference = packages.map((id) => ({
  text: id,
  collapsed: true,
  items: [
    { text: 'Overview', link: `/packages/${id}/README` },
    ...pagesIn(`packages/${id}/docs`).map(page),
  ],
}))

export const sidebar: Item[] = [
  ...topics,
  { text: 'More guides', items: [...otherGuides, ...pages('recipes')] },
  { text: 'Reference', items: reference },
  {
    text: 'About',
    items: pages(
      'security',
      'compatibility',
      'benchmarks',
      'architecture',
      'contributing',
      'releasing',
    ),
  },
  {
    text: 'The demo',
    items: [
      ...globSync('apps/{demo,demo-api,nuxt-example}/README.md', { cwd: root }).sort().map(page),
      ...pages('operations'),
    ],
  },
]
