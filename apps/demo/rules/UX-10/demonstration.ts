import { atLeast, containing, demonstrate } from '../runner/index.ts'
import { customer, reachReview } from '../sandbox/index.ts'
import ControlStates from './ControlStates.vue'
import { applyBelow, contrastRatio, styleRules } from '../parts/page-styles.ts'

export default demonstrate({
  summary:
    'The shop’s button is shown in all eight states and both themes, and measured. A script cannot hover or press, so the app’s own rules for those states are applied through an attribute. Then a customer meets the states on the way to an order.',
  unprotected: 'The button changes its text while it works, and otherwise only its colour.',
  shows: ['apps/demo/src/components/AppButton.vue'],

  async run({ sandbox, isProtected, signal, mount, openShop, check, table }) {
    const css = styleRules()
      .map(({ cssText }) => cssText)
      .filter((text) => /^(\.button\b(?!-)|:focus-visible)/.test(text))
      .join('\n')
    applyBelow(
      '.control-states',
      css.replace(/:(hover|active|focus-visible)\b/g, '[data-$1]'),
      signal,
    )
    const stage = await mount(ControlStates, { isBare: !isProtected })

    const looks = stage.findAll('.theme[data-theme=light] [data-state]').map((cell) => {
      const button = cell.querySelector('button')!
      const style = getComputedStyle(button)
      const cues = [
        style.borderStyle !== 'solid' && `${style.borderStyle} border`,
        style.boxShadow !== 'none' && 'inner shadow',
        style.outlineStyle !== 'none' && 'ring',
        button.querySelector('svg')?.classList[1],
      ]
      return {
        state: cell.dataset.state,
        size: `${button.offsetWidth} × ${button.offsetHeight}`,
        background: style.backgroundColor,
        'apart from colour': cues.filter(Boolean).join(', ') || 'plain',
      }
    })
    const distinct = (values: string[]): number => new Set(values).size
    table('As measured', looks)
    check(
      'Different looks',
      distinct(looks.map((look) => look.background + look['apart from colour'])),
      8,
    )
    check(
      'Different looks without colour, which leaves out hover',
      distinct(looks.map((look) => look['apart from colour'])),
      7,
    )
    check('Different sizes', distinct(looks.map(({ size }) => size)), 1)

    const describedBy = (state: string): HTMLElement | null =>
      document.getElementById(
        stage.find(`[data-state=${state}] button`)?.getAttribute('aria-describedby') ?? '',
      )
    const reason = describedBy('disabled')
    check(
      'The reason, in view without hovering',
      reason?.checkVisibility() && reason.textContent,
      containing('Nothing has changed'),
    )
    check(
      'What a screen reader adds',
      ['loading', 'success', 'error'].map((state) => describedBy(state)?.textContent),
      ['Working', 'Done', 'Failed'],
    )

    for (const theme of stage.findAll('[data-theme]')) {
      const ring = getComputedStyle(theme.querySelector('[data-state=focus] button')!)
      const ratio = contrastRatio(ring.outlineColor, getComputedStyle(theme).backgroundColor)
      check(
        `Contrast of the focus ring on ${theme.dataset.theme}`,
        ring.outlineStyle === 'none' ? 0 : ratio,
        atLeast(3),
      )
    }

    const shop = await openShop('/', customer)
    function saidOf(name: string): string {
      const id = shop.control(name)?.getAttribute('aria-describedby') ?? ''
      return shop.window.document.getElementById(id)?.textContent ?? 'nothing'
    }
    const adding = shop.record(() => saidOf('Add to cart: Storm jacket'))
    await shop.press('Add to cart: Storm jacket')
    check('In the shop, “Add to cart” says', adding, containing('Done'))

    await reachReview(shop)
    await sandbox.script('orders', { method: 'POST', status: 400 })
    const placing = shop.record(() => saidOf('Place order'))
    await shop.press('Place order')
    check(
      '“Place order”, which is refused, says',
      [...new Set(placing)],
      ['nothing', 'Working', 'Failed'],
    )

    await sandbox.settings({ readOnly: true })
    await shop.load('/cart')
    check('“Go to checkout”, under load, says', saidOf('Go to checkout'), containing('very busy'))
  },
})
