import type { Locale, Product, Review } from '../contract/index.ts'

/** Sample texts, shown for every product. */
const samples: Record<Locale, string[]> = {
  en: [
    '<p>Used it all autumn on the coast path. <strong>Still like new.</strong></p>',
    '<p>Two things stand out:</p><ul><li>It is light</li><li>Salt rinses straight off</li></ul>',
    '<p>Well made, though it costs <em>a little</em> more than I had planned.</p>',
  ],
  ko: [
    '<p>가을 내내 해안길에서 썼는데 <strong>아직도 새것 같아요.</strong></p>',
    '<p>두 가지가 마음에 들어요.</p><ul><li>가벼워요</li><li>소금기가 금방 씻겨요</li></ul>',
    '<p>잘 만들었지만 생각보다 <em>조금</em> 비싸요.</p>',
  ],
  de: [
    '<p>Den ganzen Herbst an der Küste im Einsatz. <strong>Immer noch wie neu.</strong></p>',
    '<p>Zwei Dinge fallen auf:</p><ul><li>Geringes Gewicht</li><li>Salz lässt sich leicht abspülen</li></ul>',
    '<p>Gut verarbeitet, wenn auch <em>etwas</em> teurer als geplant.</p>',
  ],
  ar: [
    '<p>استخدمته طوال الخريف على الساحل. <strong>ما زال كالجديد.</strong></p>',
    '<p>أعجبني أمران:</p><ul><li>خفة الوزن</li><li>سهولة غسل الملح عنه</li></ul>',
    '<p>صناعة متقنة، لكن سعره أعلى <em>قليلًا</em> مما توقعت.</p>',
  ],
}

/** Harmless if it ran: it only sets a flag that a page can look for. */
export const hostileMarkup =
  '<p onclick="window.markupRan = true">Great <strong>value</strong>.</p>' +
  '<img src="data:," onerror="window.markupRan = true"><script>window.markupRan = true</script>' +
  '<a href="javascript:window.markupRan = true">More</a>'

export function reviewsOf(product: Product, locale: Locale, withHostile: boolean): Review[] {
  return [...samples[locale], ...(withHostile ? [hostileMarkup] : [])].map((html, index) => ({
    id: `${product.id}-${index + 1}`,
    rating: index === 2 ? 4 : 5,
    html,
    createdAt: new Date(Date.parse(product.addedAt) + (60 - index * 13) * 86_400_000).toISOString(),
  }))
}
