import { demonstrate } from '../runner/index.ts'
import { addStyle, productPage, widget } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The three widgets of a product load, fail, and load again after a press on their button. Each one’s box is measured in each state.',
  unprotected: 'Each state takes only the room that its text needs.',
  shows: [
    'apps/demo/src/components/AsyncRegion.vue',
    'apps/demo/src/features/product/ReviewsWidget.vue',
  ],

  async run({ sandbox, isProtected, openShop, check, table }) {
    const shop = await openShop('/privacy')
    if (!isProtected) addStyle(shop.window, '[data-status] { min-height: 0 !important }')
    // A box cannot know how many lines its text will take, so this one review fits on any screen.
    const review = {
      id: '1',
      rating: 5,
      html: '<p>Keeps me dry.</p>',
      createdAt: '2026-03-01T09:00:00Z',
    }
    await sandbox.script('reviews', { status: 400, delay: 200 }, { status: 200, body: [review] })
    for (const source of ['recommendations', 'delivery', 'courier'] as const)
      await sandbox.script(source, { status: 400, delay: 200 })
    const widgets = ['Reviews', 'Goes well with', 'Delivery'].map((title) => ({
      title,
      boxes: shop.record(() => {
        const box = shop.find(`${widget(title)} [aria-busy][data-status]`)
        return (
          box && { state: box.dataset.status, width: box.offsetWidth, height: box.offsetHeight }
        )
      }),
    }))

    await shop.go(productPage)
    for (const { title, boxes } of widgets) {
      await shop.press(`Try again: ${title}`)
      const seen = boxes.filter((box) => !!box)
      table(`${title}, in pixels`, seen)
      check(
        `${title}: its states`,
        seen.map(({ state }) => state),
        ['loading', 'error', 'loading', 'success'],
      )
      check(
        `${title}: different sizes`,
        new Set(seen.map(({ width, height }) => `${width} ${height}`)).size,
        1,
      )
    }
  },
})
