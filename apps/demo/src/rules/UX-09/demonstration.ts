import { loadScript } from '@seawall/resilience'
import { toProducts } from '@/api/product-record.ts'
import { containing, demonstrate, matching } from '../runner/index.ts'
import { productNames } from '../parts/product-names.ts'
import FailingParts from './FailingParts.vue'
import { applyBelow, styleRules } from '../parts/page-styles.ts'

export default demonstrate({
  story:
    'A picture, a list and a chat script all fail. The run puts the focus on “Try again”, presses it and follows the focus. The app’s own rule for reduced motion is applied to the stage, as your system setting would.',
  unprotected: 'The failures are shown in bare markup.',
  shows: [
    'packages/store-kit/src/components/region.ts#useRegion',
    'apps/demo/src/components/ProductPicture.vue',
  ],

  async run({ sandbox, isProtected, signal, mount, until, check, onEnd }) {
    const record = await sandbox.plain.get<object>('/products/storm-jacket')
    const [product] = toProducts([{ ...record, image: 'lost' }])
    await sandbox.faults({ products: { failRate: 1 }, vendor: { failRate: 1 } })
    const chat = await loadScript(`/api/vendor/chat.js?sandbox=${sandbox.name}`, { signal })

    const calm = styleRules()
      .filter(
        (rule) => rule instanceof CSSMediaRule && rule.conditionText.includes('reduced-motion'),
      )
      .flatMap((rule) => [...(rule as CSSMediaRule).cssRules].map(({ cssText }) => cssText))
    applyBelow('.failing-parts', calm.join('\n'), signal)

    const load = productNames(sandbox.plain)
    const page = await mount(FailingParts, {
      product,
      load,
      hasChat: chat.ok,
      isBare: !isProtected,
    })
    const spinners = page.findAll('.icon-spinner')
    check(
      'Spinners, and how many move',
      [spinners.length, spinners.flatMap((icon) => icon.getAnimations()).length],
      [1, 0],
    )
    await until(
      () =>
        page.find('[data-status=error]') && page.find<HTMLImageElement>('img')?.complete !== false,
    )
    await until(() => page.text('[data-part=media]'), 200)

    const stops = page.findAll('a, button, [tabindex]').filter(({ tabIndex }) => tabIndex >= 0)
    check(
      'The tab order',
      stops.map((stop) => stop.ariaLabel ?? stop.textContent),
      [product?.name, 'Try again: New arrivals', 'Write to us'],
    )
    check(
      'What a screen reader announces',
      page.text('[role=alert] strong'),
      containing('New arrivals'),
    )
    check('In place of the picture', page.text('[data-part=media]'), matching(/\w/, 'some text'))
    check(
      'In place of the chat button',
      page.find('[data-part=help] a')?.getAttribute('href'),
      '/support',
    )

    const before = document.activeElement as HTMLElement | null
    onEnd(() => before?.focus({ preventScroll: true }))
    stops[1]?.focus({ preventScroll: true })
    await page.press('Try again')
    check(
      'The focus stays in the list when its button goes',
      !!page.find('[data-status]')?.contains(document.activeElement),
      true,
    )
    await until(() => page.find('[data-status=error]'))
  },
})
