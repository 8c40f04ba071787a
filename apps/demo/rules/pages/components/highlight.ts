const keywords =
  'as async await break case catch class const continue declare default else export extends false ' +
  'finally for from function if import in instanceof interface let new null of return satisfies ' +
  'switch throw true try type typeof undefined void while'

const token = new RegExp(
  [
    String.raw`(?<comment>(?<![\w:\\])//.*|/\*[^]*?\*/|<!--[^]*?-->|(?<=^ *)# .*)`,
    String.raw`(?<string>(?<!\w)'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|\x60(?:\\.|[^\x60\\])*\x60)`,
    String.raw`(?<keyword>(?<![\w.$-])(?:${keywords.replaceAll(' ', '|')})(?![\w:=-])|(?<!\w)</?[a-zA-Z][\w-]*|</[\w-]+)`,
    String.raw`(?<number>(?<![\w-])\d[\d_.]*\b)`,
  ].join('|'),
  'gm',
)

export interface Token {
  text: string
  kind?: string
}

/** Splits TypeScript or Vue source for colouring. The texts, joined, are the code again. */
export function highlight(code: string): Token[] {
  const tokens: Token[] = []
  let end = 0
  for (const { 0: text, index, groups = {} } of code.matchAll(token)) {
    const kind = Object.keys(groups).find((name) => groups[name])
    tokens.push({ text: code.slice(end, index) }, { text, kind })
    end = index + text.length
  }
  return [...tokens, { text: code.slice(end) }]
}
