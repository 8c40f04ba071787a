import type { Page, Product } from '@seawall/demo-api/contract'
import { containing, demonstrate, failureOf, matching } from '../runner/index.ts'

const message = 'Do you have the storm jacket in green?'

/** This parser runs no script, and reads `noscript` as a browser without JavaScript does. */
const parse = (html: unknown): Document =>
  new DOMParser().parseFromString(String(html), 'text/html')

const bodyOf = (form: HTMLFormElement): URLSearchParams =>
  new URLSearchParams([...new FormData(form)] as string[][])

export default demonstrate({
  summary:
    'The run does what a browser without JavaScript would: it reads the home page’s HTML, follows its link, fills in its form and posts it.',
  unprotected: 'The page is only the empty element that the app mounts in.',
  shows: ['apps/demo/index.html', 'apps/demo-api/src/site/basic-pages.ts#basicPages'],

  async run({ sandbox, isProtected, check }) {
    const site = sandbox.client({ baseURL: '/', headers: { accept: 'text/html' } })
    const asText = { responseType: 'text' } as const
    const home = parse(await site.get('/', asText))
    if (!isProtected) home.querySelector('noscript')?.remove()

    const link = home.querySelector('main a')?.getAttribute('href')
    const catalogue = parse(link && (await site.get(link, asText)))
    const { total } = await sandbox.plain.get<Page<Product>>('/products')
    check('Products that can be read', catalogue.querySelectorAll('li').length, total)
    check('With a price', catalogue.querySelector('li')?.textContent, matching(/\$\d/, 'an amount'))

    const form = home.querySelector('form')
    check('There is a contact form', !!form, true)
    if (!form) return
    const action = form.getAttribute('action') ?? ''
    form.querySelector('input')!.value = 'visitor@example.com'
    form.querySelector('textarea')!.value = message

    // A static page has no CSRF token, so the server shows the message once more, with one.
    const review = parse((await failureOf(site.post(action, bodyOf(form), asText)))?.data)
    check('The message, shown for review', review.querySelector('textarea')?.value, message)
    const thanks = parse(await site.post(action, bodyOf(review.forms[0]!), asText))
    check(
      'The confirmation',
      thanks.querySelector('[role=status]')?.textContent,
      containing('HELP-'),
    )
    check('Messages that the server has', (await sandbox.counters()).messages, 1)
    check(
      'Scripts in those pages',
      [catalogue, review, thanks].flatMap(({ scripts }) => [...scripts]).length,
      0,
    )
  },
})
