import { nextTick } from 'vue'
import { demonstrate } from '../runner/index.ts'
import SortedWords from './SortedWords.vue'

export default demonstrate({
  story:
    'One list is sorted for a German reader, a Swedish one, for whom Ö is the last letter, and a Korean one.',
  unprotected: 'The list is sorted by character code.',
  shows: ['apps/demo/src/rules/LOC-05/SortedWords.vue'],

  async run({ isProtected, mount, check }) {
    const words = ['Zelt 10', '텐트', 'Ölzeug', 'anorak', 'Zelt 2', '가방']
    const list = await mount(SortedWords, { words, isCollated: isProtected })
    async function sortedFor(locale: string): Promise<string[]> {
      list.locale.value = locale
      await nextTick()
      return list.findAll('li').map(({ textContent }) => textContent)
    }

    check('Swedish', await sortedFor('sv'), [
      'anorak',
      'Zelt 2',
      'Zelt 10',
      'Ölzeug',
      '가방',
      '텐트',
    ])
    check('Korean', await sortedFor('ko'), [
      '가방',
      '텐트',
      'anorak',
      'Ölzeug',
      'Zelt 2',
      'Zelt 10',
    ])
    check('German', await sortedFor('de'), [
      'anorak',
      'Ölzeug',
      'Zelt 2',
      'Zelt 10',
      '가방',
      '텐트',
    ])

    const used = [Intl.Collator, Intl.DateTimeFormat, Intl.NumberFormat, Intl.RelativeTimeFormat]
    const polyfilled = used.filter((maker) => !String(maker).includes('[native code]'))
    check(
      'Parts of Intl that are polyfilled',
      polyfilled.map(({ name }) => name),
      [],
    )
  },
})
