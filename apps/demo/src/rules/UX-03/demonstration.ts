import { atLeast, demonstrate } from '../runner/index.ts'
import { addStyle, productPage, widget } from '../sandbox/index.ts'

export default demonstrate({
  story:
    'The reviews of a product load, fail, and load again after a press on their button. Their box is measured in each state.',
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
    const boxes = shop.record(() => {
      const box = shop.find(`${widget('Reviews')} .region`)
      return box && { state: box.dataset.status, width: box.offsetWidth, height: box.offsetHeight }
    })

    await shop.go(productPage)
    await shop.press('Try again: Reviews')

    const seen = boxes.filter((box) => !!box)
    table('The box, in pixels', seen)
    check(
      'Its states',
      seen.map(({ state }) => state),
      ['loading', 'error', 'loading', 'success'],
    )
    check('Room that is kept while loading', seen[0]?.height, atLeast(100))
    check('Different heights', new Set(seen.map(({ height }) => height)).size, 1)
    check('Different widths', new Set(seen.map(({ width }) => width)).size, 1)
  },
})
