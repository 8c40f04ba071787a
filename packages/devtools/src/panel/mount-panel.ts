import { h, render } from 'vue'
import type { Model } from '../model.ts'
import type { DevtoolsOptions } from '../types.ts'
import { Dock } from './dock.ts'
import { Panel } from './panel.ts'
import { styles } from './styles.ts'

export interface Placement {
  parent: Element
  theme: NonNullable<DevtoolsOptions['theme']>
  /** Where the button floats. Without one, the inspector is open and in the page's flow. */
  corner?: 'bottom-right' | 'bottom-left'
}

/** A shadow root keeps styles in and out. A constructed sheet needs no exception in a Content-Security-Policy. */
export function mountPanel(model: Model, { parent, theme, corner }: Placement): () => void {
  const host = document.createElement('seawall-devtools')
  const root = host.attachShadow({ mode: 'open' })
  // jsdom has no constructed sheets, and no need of any.
  if ('adoptedStyleSheets' in root) {
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(styles)
    root.adoptedStyleSheets = [sheet]
  }
  const content = corner ? h(Dock, { model, corner }) : h(Panel, { model })
  const container = root as unknown as Element
  render(h('div', { class: ['root', theme], lang: 'en', dir: 'ltr' }, content), container)
  parent.append(host)
  return () => {
    render(null, container)
    host.remove()
  }
}
