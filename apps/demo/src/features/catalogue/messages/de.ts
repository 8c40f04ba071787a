import type en from './en.ts'

export default {
  catalogue: {
    title: 'Ausrüstung für jedes Wetter',
    lead: 'Kleidung und Gerät für die Küste, aus einem Shop, der auch bei Sturm geöffnet hat.',
    search: 'Produkte suchen',
    sortBy: 'Sortieren nach',
    inStock: 'Nur Lieferbares',
    category: 'Kategorie',
    all: 'Alle',
    found: '{count} Produkt | {count} Produkte',
    none: 'Keine Treffer. Versuchen Sie ein anderes Wort oder eine andere Kategorie.',
    skipped:
      '{count} Produkt fehlt wegen fehlerhafter Angaben | {count} Produkte fehlen wegen fehlerhafter Angaben',
    incomplete: 'Angaben unvollständig',
    consent:
      'Dürfen wir zählen, welche Produkte Sie ansehen? Das hilft uns, den Shop zu verbessern.',
    allow: 'Erlauben',
    decline: 'Ablehnen',
    sort: {
      featured: 'Empfohlen',
      name: 'Nach Name',
      price: 'Niedrigster Preis',
      '-price': 'Höchster Preis',
      newest: 'Neueste',
    },
  },
} satisfies typeof en
