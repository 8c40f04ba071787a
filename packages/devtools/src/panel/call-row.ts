import { defineComponent, h, ref, type VNode } from 'vue'
import type { Call, Span } from '../history/call.ts'
import { duration } from '../history/duration.ts'
import { describeSpan } from '../history/explain.ts'
import { rowText } from './row-text.ts'

/** A quick call gets a short bar, so that the long ones stand out. */
const shortestScale = 1000

function toneOf(outcome: { ok: boolean; status: number } | undefined): string {
  if (!outcome) return 'pending'
  return outcome.ok || outcome.status === 304 ? 'good' : 'bad'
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

interface Props {
  call: Call
  until: number
  /** A call is not reactive, so these have its row drawn again when they change. */
  hasEnded: boolean
  isFromEarlierUser: boolean
}

export const CallRow = defineComponent(
  (props: Props) => {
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
      if (props.isFromEarlierUser) return h('p', 'Its command was removed when the user changed.')
      if (!curl) return h('p', 'No request left for this call.')
      return h('div', [
        h('pre', curl),
        h('button', { type: 'button', onClick: () => copy(curl) }, 'Copy as curl'),
        h('span', { role: 'status', class: 'notice' }, notice.value),
      ])
    }

    return () => {
      const { call, until } = props
      const { outcome, request, why, attempts, mark, took } = rowText(call, until)
      const notes = [
        mark && h('span', { class: 'badge simulated' }, mark),
        attempts && h('span', attempts),
      ].filter(Boolean)
      const summary = h('summary', [
        h('span', { class: ['badge', toneOf(call.end)] }, outcome),
        h('code', { class: 'route' }, request),
        h('span', { class: 'why' }, why),
        waterfall(call, until),
        h('span', { class: 'took' }, took),
        notes.length > 0 && h('span', { class: 'notes' }, notes),
      ])
      const more = h('div', { class: 'more' }, [steps(call, until), command(call.curl)])
      return h('li', h('details', [summary, more]))
    }
  },
  { props: ['call', 'until', 'hasEnded', 'isFromEarlierUser'] },
)
