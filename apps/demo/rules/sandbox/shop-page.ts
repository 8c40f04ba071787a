import type { Frame } from './frame.ts'

type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement

const tidy = (text = ''): string => text.replace(/\s+/g, ' ').trim()
const nameOf = (control: HTMLElement): string => control.ariaLabel ?? tidy(control.innerText)

/** Reads a page as a visitor does: what is hidden is not there. */
export abstract class ShopPage {
  abstract get window(): Frame

  get path(): string {
    const { pathname, search } = this.window.location
    return pathname + search
  }

  findAll<Found extends HTMLElement>(selector: string): Found[] {
    const all = this.window.document.querySelectorAll<Found>(selector)
    return [...all].filter((element) => element.checkVisibility())
  }

  find<Found extends HTMLElement>(selector: string): Found | undefined {
    return this.findAll<Found>(selector)[0]
  }

  texts(selector: string): string[] {
    return this.findAll(selector).map(({ innerText }) => tidy(innerText))
  }

  /** Empty when nothing matches. */
  text(selector = 'main'): string {
    return this.texts(selector)[0] ?? ''
  }

  /** The accessible names of the buttons and links in a part of the page. */
  controls(within: string): string[] {
    return this.findAll(`${within} :is(button, a)`).map(nameOf)
  }

  /** The button or link whose name starts so. While a dialog is open, only its own count. */
  control(name: string): HTMLElement | undefined {
    const within = this.find('dialog[open]') ? 'dialog[open]' : 'body'
    return this.findAll(`${within} :is(button, a)`).find((one) => nameOf(one).startsWith(name))
  }

  /** The field whose label starts so. */
  field(label: string): Field | undefined {
    const fields = this.window.document.querySelectorAll<Field>('input, select, textarea')
    return [...fields].find((one) =>
      tidy(one.ariaLabel ?? one.labels?.[0]?.textContent).startsWith(label),
    )
  }

  /** Presses a button or link, and does not wait for what follows. */
  click(name: string): void {
    const control = this.control(name)
    if (!control) throw new Error(`The shop shows no control named “${name}”.`)
    control.click()
  }

  /** Gives a field its value, or without one ticks it. It does not wait for what follows. */
  enter(label: string, value?: string): void {
    const field = this.field(label)
    if (!field) throw new Error(`The shop shows no field labelled “${label}”.`)
    if (value === undefined) return field.click()
    field.value = value
    for (const type of ['input', 'change'])
      field.dispatchEvent(new this.window.Event(type, { bubbles: true }))
  }

  /** Reads now and after each change of the page. The list gains each value that differs from the last. */
  record<Value>(read: () => Value): Value[] {
    const values = [read()]
    new MutationObserver(() => {
      // The last changes may be reported after the frame has been closed.
      if (!this.window) return
      const value = read()
      if (JSON.stringify(value) !== JSON.stringify(values.at(-1))) values.push(value)
    }).observe(this.window.document, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    })
    return values
  }
}
