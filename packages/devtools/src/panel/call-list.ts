import { defineComponent, h, type VNode } from 'vue'
import { attemptsOf, type Call } from '../history/call.ts'
import type { History } from '../history/history.ts'
import type { Filter } from '../model.ts'
import { CallRow } from './call-row.ts'
import { matches, rowText } from './row-text.ts'

const kinds: Record<string, (call: Call) => boolean> = {
  All: () => true,
  Failed: ({ end }) => end?.ok === false,
  Retried: (call) => attemptsOf(call).length > 1,
  Cached: ({ cache }) => cache !== undefined,
  Pending: ({ end }) => end === undefined,
}

const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value

export const CallList = defineComponent(
  (props: { history: History; filter: Filter; now: number }) => {
    const { filter } = props
    const untilOf = ({ end }: Call): number => end?.at ?? props.now
    const isShown = (call: Call): boolean =>
      kinds[filter.kind]!(call) && matches(rowText(call, untilOf(call)), filter.text)

    function tools(): VNode {
      const onInput = (event: Event): string => (filter.text = valueOf(event))
      const onChange = (event: Event): string => (filter.kind = valueOf(event))
      const options = Object.keys(kinds).map((name) =>
        h('option', { selected: name === filter.kind }, name),
      )
      return h('div', { class: 'tools' }, [
        h('label', [
          'Filter ',
          h('input', {
            type: 'search',
            placeholder: 'GET orders 503',
            value: filter.text,
            onInput,
          }),
        ]),
        h('label', ['Show ', h('select', { onChange }, options)]),
        h('button', { type: 'button', onClick: () => props.history.clear() }, 'Clear'),
      ])
    }

    function row(call: Call): VNode {
      return h(CallRow, {
        key: call.start.call,
        call,
        until: untilOf(call),
        hasEnded: !!call.end,
        isFromEarlierUser: !!call.isFromEarlierUser,
      })
    }

    return () => {
      const all = props.history.calls
      const shown = all.filter(isShown)
      const nothing = all.length > 0 ? 'No call matches.' : 'No calls yet.'
      const list = h('ol', { class: 'calls', 'aria-label': 'Calls, newest first' }, shown.map(row))
      return [
        tools(),
        shown.length > 0 ? list : h('p', { class: 'empty', 'data-drawn': props.now }, nothing),
      ]
    }
  },
  { props: ['history', 'filter', 'now'] },
)
