import { defineComponent, h, ref, type VNode } from 'vue'
import type { Model } from '../model.ts'
import { CallList } from './call-list.ts'
import { cacheView, healthView, sessionView } from './state-views.ts'
import { switchBar } from './switch-bar.ts'
import { useNow } from './use-now.ts'

const tabs = ['Calls', 'Health', 'Session', 'Cache'] as const

function tabAfter(key: string, current: number): number | undefined {
  const last = tabs.length - 1
  const moves: Record<string, number> = {
    ArrowRight: current === last ? 0 : current + 1,
    ArrowLeft: current === 0 ? last : current - 1,
    Home: 0,
    End: last,
  }
  return moves[key]
}

export const Panel = defineComponent(
  ({ model }: { model: Model }, { slots }) => {
    const now = useNow(model)
    const selected = ref(0)

    function onKeydown(event: KeyboardEvent): void {
      const next = tabAfter(event.key, selected.value)
      if (next === undefined) return
      event.preventDefault()
      selected.value = next
      const list = event.currentTarget as HTMLElement
      list.querySelectorAll('button')[next]!.focus()
    }

    function tab(name: string, index: number): VNode {
      const isSelected = index === selected.value
      return h(
        'button',
        {
          type: 'button',
          role: 'tab',
          id: name,
          'aria-selected': isSelected,
          'aria-controls': 'view',
          tabindex: isSelected ? 0 : -1,
          onClick: () => (selected.value = index),
        },
        name,
      )
    }

    const views = {
      Calls: () => h(CallList, { history: model.history, filter: model.filter, now: now.value }),
      Health: () => healthView(model),
      Session: () => sessionView(model.clients, now.value),
      Cache: () => cacheView(model.clients),
    }

    return () => {
      const name = tabs[selected.value]!
      // Reading the time has each view drawn again with it.
      const view = {
        role: 'tabpanel',
        id: 'view',
        'aria-labelledby': name,
        tabindex: 0,
        'data-drawn': now.value,
      }
      return h('div', { class: 'panel' }, [
        h('div', { class: 'bar' }, [
          h('strong', 'Seawall'),
          h('div', { role: 'tablist', 'aria-label': 'Views', onKeydown }, tabs.map(tab)),
          switchBar(model.switches),
          slots.default?.(),
        ]),
        h('div', view, views[name]()),
      ])
    }
  },
  { props: ['model'] },
)
