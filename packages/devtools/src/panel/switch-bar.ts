import { h, type VNode } from 'vue'
import { switchLabels as labels } from '../switches/labels.ts'
import type { Switches } from '../types.ts'

const slowDelay = 2000
const shares = [0, 0.1, 0.2, 0.5, 1]

function toggle(label: string, isOn: boolean, set: (isOn: boolean) => void): VNode {
  return h('button', { type: 'button', 'aria-pressed': isOn, onClick: () => set(!isOn) }, label)
}

function failureShare(switches: Switches): VNode {
  const onChange = ({ target }: Event): void => {
    switches.failures = Number((target as HTMLSelectElement).value)
  }
  // A page may have set a share that is not in the list.
  const options = [...new Set([...shares, switches.failures])].map((value) =>
    h('option', { value, selected: value === switches.failures }, `${Math.round(value * 100)}%`),
  )
  return h('label', [`${labels.failures} `, h('select', { onChange }, options)])
}

export function switchBar(switches: Switches): VNode {
  return h('div', { class: 'switches', role: 'group', 'aria-label': 'Break the network' }, [
    toggle(labels.offline, switches.offline, (isOn) => (switches.offline = isOn)),
    toggle(labels.delay, switches.delay > 0, (isOn) => (switches.delay = isOn ? slowDelay : 0)),
    toggle(labels.restart, switches.restart, (isOn) => (switches.restart = isOn)),
    toggle(labels.expiredToken, switches.expiredToken, (isOn) => (switches.expiredToken = isOn)),
    failureShare(switches),
  ])
}
