import { defineComponent, h, nextTick, ref, type VNode } from 'vue'
import type { Model } from '../model.ts'
import { Panel } from './panel.ts'

/** The button in the corner, and the inspector that it opens. */
export const Dock = defineComponent(
  ({ model, corner }: { model: Model; corner: string }) => {
    const isOpen = ref(false)
    const dock = ref<HTMLElement>()

    async function toggle(): Promise<void> {
      isOpen.value = !isOpen.value
      await nextTick()
      dock.value?.querySelector<HTMLElement>('[aria-selected=true], .launcher')?.focus()
    }

    function onKeydown(event: KeyboardEvent): void {
      // The app's own shortcuts must not fire for what is typed here.
      if (!isOpen.value) return
      event.stopPropagation()
      if (event.key === 'Escape') void toggle()
    }

    function launcher(): VNode {
      const isStormy = Object.values(model.switches).some(Boolean)
      const label = isStormy ? 'Seawall: a switch is on' : 'Seawall'
      return h(
        'button',
        {
          type: 'button',
          class: ['launcher', corner, { stormy: isStormy }],
          'aria-expanded': false,
          onClick: toggle,
        },
        label,
      )
    }

    const close = (): VNode =>
      h('button', { type: 'button', class: 'close', onClick: toggle }, 'Close')

    return () =>
      h('aside', { ref: dock, 'aria-label': 'Seawall devtools', onKeydown }, [
        isOpen.value ? h('div', { class: 'drawer' }, h(Panel, { model }, close)) : launcher(),
      ])
  },
  { props: ['model', 'corner'] },
)
