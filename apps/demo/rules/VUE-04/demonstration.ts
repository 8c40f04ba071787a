import { demonstrate } from '../runner/index.ts'
import { customer } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The orders fail to load and are tried again, and so is the catalogue. At each step the run notes the status, and which branches are on the page.',
  unprotected: 'The old error is left on the page during the second try.',
  shows: [
    'apps/demo/src/components/AsyncRegion.vue',
    'packages/store-kit/src/async/use-resource.ts#useResource',
  ],

  async run({ sandbox, isProtected, openShop, check, table }) {
    const shop = await openShop('/privacy', customer)
    const branches = { loading: '[role=status]', error: '[role=alert]', content: '.empty-state' }
    await sandbox.script('users', { status: 400, delay: 100 }, { delay: 100 })
    const steps = shop.record(() => ({
      status: shop.find('main .region')?.dataset.status,
      shown: Object.entries(branches).flatMap(([name, selector]) =>
        shop.find(`main ${selector}`) ? name : [],
      ),
    }))

    await shop.go('/orders')
    const error = shop.find('main [role=alert]')
    if (!isProtected && error) shop.find('main h1')?.after(error.cloneNode(true))
    await shop.press('Try again: Orders')

    table('Step by step', steps.slice(1))
    check('The status, and the one branch, at each step', steps.slice(1), [
      { status: 'loading', shown: ['loading'] },
      { status: 'error', shown: ['error'] },
      { status: 'loading', shown: ['loading'] },
      { status: 'success', shown: ['content'] },
    ])

    // The catalogue keeps its products through a reload, unless there is an error.
    await shop.go('/')
    await sandbox.script('products', { status: 400 }, { delay: 200 })
    await shop.fill('Bags')
    const catalogue = shop.record(() => ({
      status: shop.find('main .region')?.dataset.status,
      hasProducts: !!shop.find('article'),
    }))
    await shop.press('Try again: Products')
    check('The error has gone as soon as the catalogue tries again', catalogue, [
      { status: 'error', hasProducts: false },
      { status: 'loading', hasProducts: true },
      { status: 'success', hasProducts: true },
    ])
  },
})
