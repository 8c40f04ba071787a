import type en from './en.ts'

export default {
  product: {
    title: 'Produkt',
    all: 'Alle Produkte',
    missing: 'Produkt nicht gefunden',
    stock: '{count} auf Lager',
    questions: 'Fragen?',
    chat: 'Chatten Sie mit uns',
    agents: '{count} Person hilft gern. | {count} Personen helfen gern.',
    demoChat: 'Dies ist eine Demo, daher antwortet niemand.',
    noChat: 'Der Chat ist gerade nicht verfügbar.',
    delivery: 'Lieferung',
    usualDelivery: 'Derzeit kein Termin. Meist dauert es unter einer Woche.',
    reviews: 'Bewertungen',
    rating: '{rating} von 5 Sternen',
    recommendations: 'Passt gut dazu',
    carriers: {
      delivery: 'Kostenlos mit unserem Paketdienst',
      courier: 'Kostenlos mit unserem Ersatzkurier',
    },
  },
} satisfies typeof en
