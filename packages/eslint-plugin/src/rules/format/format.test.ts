import { component } from '../../../test/project.ts'
import { testRule } from '../../../test/test-rule.ts'

testRule('no-to-locale-string', {
  valid: [
    'name.toLocaleUpperCase()',
    'date.toISOString()',
    'toLocaleString(1)',
    component('', '{{ $n(1) }}'),
  ],
  invalid: {
    bypass: [
      'price.toLocaleString()',
      `date?.['toLocaleTimeString']('ko')`,
      component('', '{{ at.toLocaleDateString() }}'),
    ],
  },
})

testRule('no-manual-date', {
  valid: [
    '`© ${now.getFullYear()}`',
    'd.getHours() * 60 + d.getMinutes()',
    '`${d.getFullYear()}-${pad(d.getMonth() + 1)}-${String(d.getDate()).padStart(2, "0")}`',
    '`${from.getFullYear()}–${to.getFullYear()}`',
    '`Ships in ${n} days`; `${n} days`; "2 days ago"; `${name} agonises`; `${n}일 전체`',
    'console.log(`${n} seconds ago`)',
    'throw new Error(`Expired ${n} minutes ago`)',
    'new Date(`${d.getFullYear()}/${d.getMonth() + 1}/1`)',
    component('', '{{ $d(at, "short") }} {{ at.getFullYear() }}'),
  ],
  invalid: {
    date: [
      '`${d.getFullYear()}-${d.getMonth() + 1}-${d.getDate()}`',
      '`${d.getFullYear()}.${pad(d.getMonth() + 1)}.${pad(d.getDate())}`',
      'd.getDate() + "/" + (d.getMonth() + 1)',
      'const h = d.getHours(), m = pad(d.getMinutes()); `${h}:${m}`',
      '`${months[d.getMonth()]} ${d.getDate()}`',
      '[d.getDate(), d.getMonth() + 1].join(".")',
      component('', '<p>{{ d.getMonth() + 1 }}/{{ d.getDate() }}</p>'),
    ],
    relative: [
      '`${n} minutes ago`',
      'n + "h ago"',
      '`${n} day${n > 1 ? "s" : ""} ago`',
      '`${n} ${unit} ago`',
      '`in ${n} days`',
      '`${n}분 전`',
      component('', '<p>{{ n }} hours ago</p>'),
      component('', '<p :title="`${n} days ago`" />'),
    ],
  },
})
