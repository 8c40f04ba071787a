/** The app's own top-level style rules. */
export function styleRules(): CSSRule[] {
  return [...document.styleSheets].flatMap(({ cssRules }) => [...cssRules])
}

/**
 * Applies rules below one selector, until the signal aborts. A script cannot move the pointer or change the
 * visitor's settings, so this is how a run sees what the app's own CSS does in those cases.
 */
export function applyBelow(selector: string, css: string, signal: AbortSignal): void {
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(`${selector} { ${css} }`)
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet]
  signal.addEventListener('abort', () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet)
  })
}

function luminance(color: string): number {
  const [red = 0, green = 0, blue = 0] = (color.match(/[\d.]+/g) ?? []).map((channel) => {
    const share = Number(channel) / 255
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4
  })
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

/** WCAG's ratio, for two `rgb()` colours. */
export function contrastRatio(one: string, other: string): number {
  const both = [one, other].map((color) => luminance(color) + 0.05)
  return Math.max(...both) / Math.min(...both)
}
