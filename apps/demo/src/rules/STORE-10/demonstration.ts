import { demonstrate } from '../runner/index.ts'
import { openHandMadeBasket, openStoredBasket, type Basket, type Setup } from './open-basket.ts'

/** Stands in for a full storage, so that yours need not be filled. */
const full: Setup['storage'] = {
  getItem: () => null,
  removeItem: () => undefined,
  setItem() {
    throw new DOMException('The quota has been exceeded.', 'QuotaExceededError')
  },
}

export default demonstrate({
  story:
    'A persisted basket is opened on half a stored copy, an older version, an expired one and a full storage, and then twice at once. Each opening has its own Pinia, as a tab has.',
  unprotected: 'The basket uses `JSON.parse` and `setItem` by hand.',
  shows: ['apps/demo/src/rules/STORE-10/open-basket.ts#openStoredBasket'],

  async run({ sandbox, isProtected, sleep, until, check, onEnd }) {
    const keyOf = (name: string): string => `${name}:${sandbox.name}`
    const heard = new Set<string>()
    function open(name: string, setup?: Partial<Setup>): Basket {
      const onError: Setup['onError'] = ({ code }) => heard.add(code)
      const basket = (isProtected ? openStoredBasket : openHandMadeBasket)({
        key: keyOf(name),
        storage: localStorage,
        onError,
        ...setup,
      })
      onEnd(basket.close)
      return basket
    }
    async function afterAdding(item: string, ...args: Parameters<typeof open>): Promise<unknown> {
      try {
        const basket = open(...args)
        await basket.add(item)
        basket.close()
        return basket.items()
      } catch (error) {
        return error
      }
    }

    for (const name of ['corrupt', 'old', 'expired']) await afterAdding('stove', name)
    const half = localStorage.getItem(keyOf('corrupt'))!.slice(0, -4)
    localStorage.setItem(keyOf('corrupt'), half)
    await sleep(20)

    check('Corrupt: it starts afresh', await afterAdding('tent', 'corrupt'), ['tent'])
    check(
      'The unreadable copy is kept',
      localStorage.getItem(`${keyOf('corrupt')}:seawall-kept`) === half,
      true,
    )
    check('An older version is migrated', await afterAdding('sku:tent', 'old', { version: 2 }), [
      'sku:stove',
      'sku:tent',
    ])
    check('An expired copy is dropped', await afterAdding('tent', 'expired', { ttl: 10 }), ['tent'])
    check('Full: it works in memory', await afterAdding('tent', 'full', { storage: full }), [
      'tent',
    ])
    check('What the app was told', [...heard], ['corrupt', 'write-failed'])

    // Browsers send no storage event to the page that wrote, so these two meet on a broadcast channel.
    const storage: Setup['storage'] = {
      getItem: (key) => localStorage.getItem(key),
      setItem: (key, value) => localStorage.setItem(key, value),
      removeItem: (key) => localStorage.removeItem(key),
    }
    const [first, second] = [open('tabs', { storage }), open('tabs', { storage })]
    const patience = isProtected ? 5000 : 200
    await first.add('stove')
    await until(() => second.items().length, patience)
    await second.add('tent')
    await until(() => first.items().length > 1, patience)
    check(
      'Two tabs each add one',
      [first.items(), second.items()],
      [
        ['stove', 'tent'],
        ['stove', 'tent'],
      ],
    )
  },
})
