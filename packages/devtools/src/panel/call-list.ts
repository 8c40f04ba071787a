import { defineComponent, h, ref, type VNode } from 'vue'
import type { Call } from '../history/call.ts'
import { explain } from '../history/explain.ts'
import type { History } from '../history/history.ts'
import { CallRow, outcomeOf } from './call-row.ts'

const kinds: Record<string, (call: Call) => boolean> = {
  All: () => true,
  Failed: ({ end }) => end?.ok === false,
  Retried: ({ spans }) => spans.filter(({ type }) => type === 'attempt').length > 1,
  Cached: ({ cache }) => cache !== undefined,
  Pending: ({ end }) => end === undefined,
}

function matches(call: Call, filter: string): boolean {
  const { method, origin, route } = call.start
  const text = `${method} ${origin}${route} ${outcomeOf(call)} ${explain(call)}`.toLowerCase()
  return filter
    .toLowerCase()
    .split(' ')
    .every((word) => text.includes(word))
}

const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value

export const CallList = defineComponent(
  (props: { history: History; now: number }) => {
    const filter = ref('')
    const kind = ref('All')

    function tools(): VNode {
      const onInput = (event: Event): string => (filter.value = valueOf(event))
      const onChange = (event: Event): string => (kind.value = valueOf(event))
      const options = Object.keys(kinds).map((name) => h('option', name))
      return h('div', { class: 'tools' }, [
        h('label', [
          'Filter ',
          h('input', { type: 'search', placeholder: 'GET orders 503', onInput }),
        ]),
        h('label', ['Show ', h('select', { onChange }, options)]),
        h('button', { type: 'button', onClick: () => props.history.clear() }, 'Clear'),
      ])
    }

    function row(call: Call): VNode {
      // A call that has ended no longer changes, so it is not drawn again.
      return h(CallRow, {
        key: call.start.call,
        call,
        until: call.end?.at ?? props.now,
        hasEnded: !!call.end,
      })
    }

    return () => {
      const all = props.history.calls
      const shown = all.filter((call) => kinds[kind.value]!(call) && matches(call, filter.value))
      const nothing = all.length > 0 ? 'No call matches.' : 'No calls yet.'
      const list = h('ol', { class: 'calls', 'aria-label': 'Calls, newest first' }, shown.map(row))
      return [
        tools(),
        shown.length > 0 ? list : h('p', { class: 'empty', 'data-drawn': props.now }, nothing),
      ]
    }
  },
  { props: ['history', 'now'] },
)
