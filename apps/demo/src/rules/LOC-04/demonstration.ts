import { h, nextTick, type VNode } from 'vue'
import { demonstrate } from '../runner/index.ts'
import TimeLabel from './TimeLabel.vue'

const minute = 60_000
const day = 1440 * minute

export default demonstrate({
  story:
    'Four labels stay on the page while one of them turns a minute old, and while the locale changes to Korean.',
  unprotected: 'Each label is worked out once, in English, rounded, and always with a number.',
  shows: ['apps/demo/src/rules/LOC-04/TimeLabel.vue'],

  async run({ isProtected, mount, until, check }) {
    const now = Date.now()
    const ages = [minute - 700, 59.6 * minute, day, 3 * day]
    function fixedLabel(age: number): VNode {
      const [size, unit] =
        age < minute ? [1000, 'second'] : age < day ? [minute, 'minute'] : [day, 'day']
      return h(
        'li',
        new Intl.RelativeTimeFormat('en').format(-Math.round(age / size), unit as 'day'),
      )
    }
    const stage = await mount(() =>
      h(
        'ul',
        ages.map((age) => (isProtected ? h(TimeLabel, { date: now - age }) : fixedLabel(age))),
      ),
    )
    const labels = (): string[] => stage.findAll('li').map(({ textContent }) => textContent)

    check('59 minutes and 36 seconds', labels()[1], '59 minutes ago')
    check('One day, and three', labels().slice(2), ['yesterday', '3 days ago'])
    await until(() => labels()[0]?.includes('minute'), 1500)
    check('The newest, once it has turned a minute old', labels()[0], '1 minute ago')

    stage.locale.value = 'ko'
    await nextTick()
    check('In Korean', labels(), ['1분 전', '59분 전', '어제', '3일 전'])
  },
})
