import { defineComponent, h, ref, type VNode } from 'vue'
import type { Call, Span } from '../history/call.ts'
import { duration } from '../history/duration.ts'
import { describeSpan, explain, resultOf } from '../history/explain.ts'

/** A quick call gets a short bar, so that the long ones stand out. */
const shortestScale = 1000

export const outcomeOf = ({ end }: Call): string => (end ? resultOf(end) : 'pending')

function toneOf(outcome: { ok: boolean } | undefined): string {
  if (!outcome) return 'pending'
  return outcome.ok ? 'good' : 'bad'
}

function waterfall({ start, spans }: Call, until: number): VNode {
  const scale = Math.max(shortestScale, until - start.at)
  const percent = (ms: number): string => `${(Math.max(0, ms) / scale) * 100}%`
  const bar = (span: Span): VNode =>
    h('span', {
      class: span.type === 'wait' ? 'waiting' : toneOf(span.answer),
      title: describeSpan(span),
      style: {
        left: percent(span.from - start.at),
        width: percent((span.to ?? until) - span.from),
      },
    })
  // The steps below say the same in words.
  return h('span', { class: 'waterfall', 'aria-hidden': true }, spans.map(bar))
}

function steps({ spans }: Call, until: number): VNode {
  const step = (span: Span): VNode =>
    h('li', `${describeSpan(span)}, ${duration(Math.max(0, (span.to ?? until) - span.from))}`)
  return h('ol', { class: 'steps' }, spans.map(step))
}

export const CallRow = defineComponent(
  (props: { call: Call; until: number; hasEnded: boolean }) => {
    const notice = ref('')

    async function copy(command: string): Promise<void> {
      try {
        await navigator.clipboard.writeText(command)
        notice.value = 'Copied, with secrets masked.'
      } catch {
        notice.value = 'The browser refused. Select the command and copy it.'
      }
    }

    function command(curl: string | undefined): VNode {
      if (!curl) return h('p', 'No request left for this call.')
      return h('div', [
        h('pre', curl),
        h('button', { type: 'button', onClick: () => copy(curl) }, 'Copy as curl'),
        h('span', { role: 'status', class: 'notice' }, notice.value),
      ])
    }

    return () => {
      const { call, until } = props
      const { method, route, at } = call.start
      const summary = h('summary', [
        h('span', { class: ['badge', toneOf(call.end)] }, outcomeOf(call)),
        h('code', { class: 'route' }, `${method} ${route}`),
        h('span', { class: 'why' }, explain(call)),
        waterfall(call, until),
        h('span', { class: 'took' }, duration(Math.max(0, until - at))),
      ])
      const more = h('div', { class: 'more' }, [steps(call, until), command(call.curl)])
      return h('li', h('details', [summary, more]))
    }
  },
  { props: ['call', 'until', 'hasEnded'] },
)
