import { containing, demonstrate, matching } from '../runner/index.ts'
import { down, productPage, removeAttributes, widget } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'On a product page the picture, the reviews and the chat all fail. The run puts the focus on “Try again”, presses it and follows the focus. The shop’s own rule for reduced motion is applied, as your system setting would.',
  unprotected: 'Roles and `tabindex` never reach the page.',
  shows: [
    'apps/demo/src/components/AsyncRegion.vue',
    'apps/demo/src/components/ProductPicture.vue',
    'apps/demo/src/features/product/ChatWidget.vue',
  ],

  async run({ sandbox, isProtected, openShop, sleep, until, check }) {
    const shop = await openShop('/privacy', {
      prepare(frame) {
        if (!isProtected) removeAttributes(frame, 'role', 'tabindex')
      },
    })
    const { document, CSSMediaRule } = shop.window
    const reviews = widget('Reviews')
    for (const rule of [...document.styleSheets].flatMap(({ cssRules }) => [...cssRules]))
      if (rule instanceof CSSMediaRule && /reduced-motion: ?reduce/.test(rule.conditionText))
        rule.media.mediaText = 'all'
    await sandbox.faults({ vendor: down })
    await sandbox.script('reviews', { status: 400 }, { status: 400, delay: 200 })

    await shop.go(productPage)
    check('Where the focus starts on a new page', document.activeElement?.localName, 'main')
    shop.find('main img')?.setAttribute('src', 'data:,')
    await until(() => !shop.find('.product-summary img'), 500)
    const stops = shop
      .findAll('main :is(a, button, [tabindex])')
      .filter(({ tabIndex }) => tabIndex >= 0)
    check(
      'Controls that jump the tab order',
      stops.filter(({ tabIndex }) => tabIndex > 0).length,
      0,
    )
    check(
      'The keyboard reaches',
      stops.map(({ ariaLabel }) => ariaLabel),
      containing('Try again: Reviews'),
    )
    check(
      'What a screen reader announces',
      shop.text(`${reviews} [role=alert] strong`),
      containing('Reviews'),
    )
    check(
      'In place of the picture',
      shop.text('.product-summary .picture'),
      matching(/\w/, 'some text'),
    )
    check(
      'In place of the chat button',
      shop.find(`${widget('Questions?')} a`)?.getAttribute('href'),
      '/support',
    )

    shop.control('Try again: Reviews')?.focus({ preventScroll: true })
    shop.click('Try again: Reviews')
    await sleep(0)
    const spinners = shop.findAll(`${reviews} .icon-spinner`)
    check(
      'Spinners, and how many move',
      [spinners.length, spinners.flatMap((icon) => icon.getAnimations()).length],
      [1, 0],
    )
    check(
      'The focus stays in the reviews when their button goes',
      !!shop.find(reviews)?.contains(document.activeElement),
      true,
    )
    await shop.settle()
  },
})
