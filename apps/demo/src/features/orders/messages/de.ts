import type en from './en.ts'

export default {
  orders: {
    empty: 'Sie haben noch nichts bestellt.',
    more: 'Ältere Bestellungen anzeigen',
    export: 'Export',
    exportText: 'Alle Bestellungen als Tabelle. Das dauert einen Moment.',
    start: 'Export erstellen',
    preparing: 'Wird erstellt: {percent}',
    failed: 'Der Export wurde nicht fertig',
    again: 'Ihre Bestellungen sind nicht betroffen. Sie können es gefahrlos erneut versuchen.',
    payment: {
      none: 'Unbezahlt',
      pending: 'Ausstehend',
      paid: 'Bezahlt',
      declined: 'Abgelehnt',
    },
  },
} satisfies typeof en
