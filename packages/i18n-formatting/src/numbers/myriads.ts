// Chinese, Japanese and Korean count in ten thousands, as in 3万円 and 5만원.

/** The power of ten that each word stands for. */
export const exponents: Partial<Record<string, number>> = {
  百: 2,
  백: 2,
  千: 3,
  천: 3,
  万: 4,
  萬: 4,
  만: 4,
  億: 8,
  亿: 8,
  억: 8,
}

const groups = /^([-+△▲]?)(?:([^億亿억]+)[億亿억])?(?:([^万萬만]+)[万萬만])?(.*)$/
const inWords = /^(?:(\d)[千천])?(?:(\d)[百백])?$/
const inDigits = /^(\d{1,4}|\d,\d{3})$/

/** Writes 1万2,000 and 1억 2천만 in digits. Any other text stays as it is. */
export function withMyriadsInDigits(text: string): string {
  if (![...text].some((character) => exponents[character])) return text
  const [, sign = '', high = '', middle = '', low = ''] =
    groups.exec(text.replace(/(\p{L}) /gu, '$1')) ?? []
  // 1万5 is 15,000 in China, and 10,005 in Japan.
  if (/^\d\d?$/.test(low)) return text
  const sum = valueOf(high) * 1e8 + valueOf(middle) * 1e4 + valueOf(low)
  return Number.isNaN(sum) ? text : `${sign}${sum}`
}

/** From 0 to 9,999, or NaN. */
function valueOf(group: string): number {
  if (inDigits.test(group)) return Number(group.replace(',', ''))
  const words = inWords.exec(group)
  return words ? Number(words[1] ?? 0) * 1000 + Number(words[2] ?? 0) * 100 : NaN
}
