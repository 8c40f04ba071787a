import { h } from 'vue'
import { loadSafeHtml } from '@/features/product/index.ts'
import { demonstrate } from '../runner/index.ts'

const tagsIn = (root: ParentNode): string[] =>
  [...root.querySelectorAll('*')].map(({ localName }) => localName)

export default demonstrate({
  story:
    'The server sends a review with a script, event handlers and a `javascript:` link. It is shown once as text, and once through the shop’s own sanitiser.',
  unprotected:
    'Both are parsed as `v-html` would parse them. That happens in an inert document and with the handlers renamed, so nothing runs even then.',
  shows: ['apps/demo/src/features/product/SafeHtml.vue'],

  async run({ sandbox, isProtected, mount, check, text }) {
    const { html } = await sandbox.plain.get<{ html: string }>('/lab/markup')
    const { default: SafeHtml } = await loadSafeHtml()
    const disarmed = html.replace(/ (on\w+=)/g, ' disarmed-$1')
    const unsafe = (): HTMLElement => new DOMParser().parseFromString(disarmed, 'text/html').body

    const asText = isProtected
      ? (await mount(() => h('p', html), {}, { title: 'As text' })).find('p')!
      : unsafe()
    check('As text: elements that it made', tagsIn(asText), [])
    check('As text: every character is shown', asText.textContent === html, true)

    const asHtml = isProtected
      ? (await mount(SafeHtml, { html }, { title: 'Sanitised' })).find('div')!
      : unsafe()
    text('What is left', asHtml.innerHTML)
    check('As HTML: its elements', tagsIn(asHtml), ['p', 'strong'])
    check(
      'As HTML: its attributes',
      [...asHtml.querySelectorAll('*')].flatMap((element) => element.getAttributeNames()),
      [],
    )
    check('Its code ran', 'markupRan' in window, false)
  },
})
