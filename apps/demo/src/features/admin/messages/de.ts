import type en from './en.ts'

export default {
  admin: {
    denied: 'Kein Zugriff',
    deniedText: 'Diese Seite ist für das Shop-Team. Sie nutzen ein Kundenkonto.',
    switch: 'Anderes Konto nutzen',
    notice: 'Hinweis im Shop',
    text: 'Text',
    hint: 'Erscheint über dem Katalog, nur in diesem Browser. Leer lassen für keinen Hinweis.',
    publish: 'Veröffentlichen',
    failed: 'Der Hinweis wurde nicht veröffentlicht',
    figures: {
      customers: 'Kunden',
      orders: 'Bestellungen',
      paidOrders: 'Bezahlte Bestellungen',
      messages: 'Hilfeanfragen',
    },
  },
} satisfies typeof en
