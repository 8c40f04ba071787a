import { loadScript } from '@seawall/resilience'
import { h, nextTick, type Component } from 'vue'
import { RouterView, type RouteRecordRaw } from 'vue-router'
import { toProducts } from '@/api/product-record.ts'
import { routes as checkout } from '@/features/checkout/index.ts'
import { routes as product } from '@/features/product/index.ts'
import { prefetchNext } from '@/router/prefetch.ts'
import { demonstrate } from '../runner/index.ts'
import LatePicture from './LatePicture.vue'

export default demonstrate({
  story:
    'A small app with three routes uses the shop’s own prefetching. Then a product, its picture and an optional script arrive one after another, while the text below them is watched.',
  unprotected: 'Nothing is prefetched, the script comes first, and no space is kept.',
  shows: [
    'apps/demo/src/router/prefetch.ts#prefetchNext',
    'apps/demo/src/components/ProductPicture.vue',
  ],

  async run({ sandbox, isProtected, signal, mount, until, check }) {
    const eager = [...product, ...checkout].filter(
      ({ component }) => typeof component !== 'function',
    )
    check(
      'Product and checkout routes of the shop that are in its first load',
      eager.map(({ path }) => path),
      [],
    )

    const loaded: string[] = []
    const lazy = (path: string, next?: string): RouteRecordRaw => ({
      path,
      meta: { next },
      component(): Promise<Component> {
        loaded.push(path)
        return Promise.resolve({ render: () => h('p', `This is the page ${path}`) })
      },
    })
    const routes = [lazy('/product', '/cart'), lazy('/cart'), lazy('/admin')]
    const { router } = await mount(RouterView, {}, { routes, path: '/product' })
    check('Routes loaded to show the first', [...loaded], ['/product'])
    if (isProtected) prefetchNext(router)
    await until(() => loaded.length > 1, isProtected ? 8000 : 0)
    check('And once the browser is idle', loaded, ['/product', '/cart'])

    const page = await mount(LatePicture, { isReserved: isProtected })
    const offset = (): number =>
      page.find('[data-part=below]')!.getBoundingClientRect().top -
      page.element.getBoundingClientRect().top
    const reserved = offset()
    const steps = [
      async () =>
        ([page.props.product] = toProducts([await sandbox.plain.get('/products/storm-jacket')])),
      async () => {
        const { ok } = await loadScript(`/api/vendor/chat.js?sandbox=${sandbox.name}`, { signal })
        page.props.chat = ok && 'Chat is ready'
      },
    ]
    for (const step of isProtected ? steps : steps.toReversed()) await step()
    await nextTick()
    const image = page.find<HTMLImageElement>('img')
    await until(() => image?.complete, 1500)

    check(
      'The order of requests',
      (await sandbox.requests()).map(({ dependency }) => dependency),
      ['products', 'vendor'],
    )
    check('How the picture loads', image?.loading, 'lazy')
    check(
      'The vector picture takes the width of its column',
      image?.offsetWidth,
      page.find('.late')?.offsetWidth,
    )
    check('Pixels that the text moved', Math.round(Math.abs(offset() - reserved)), 0)
  },
})
