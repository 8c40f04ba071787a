import type en from './en.ts'

export default {
  support: {
    lead: 'Schreiben Sie uns jederzeit. Ohne Verbindung wartet Ihre Nachricht hier und geht später raus.',
    write: 'Schreiben Sie uns',
    email: 'E-Mail-Adresse',
    message: 'Nachricht',
    blank: 'Schreiben Sie eine Nachricht.',
    referenceHint: 'Optional: aus einer Bestellung oder Fehlermeldung.',
    send: 'Nachricht senden',
    basic: 'Einfaches Formular nutzen',
    accepted: 'Ihre Nachricht ist gespeichert und wird so bald wie möglich gesendet.',
    notStored:
      'Dieser Browser konnte Ihre Nachricht nicht speichern. Kopieren Sie den Text und nutzen Sie das einfache Formular.',
    yours: 'Ihre Nachrichten',
    empty: 'Sie haben noch keine Nachricht gesendet.',
    waiting: 'Wartet auf Versand',
    delivered: 'Zugestellt',
    failed: 'Nicht zugestellt',
    refused:
      'Die E-Mail-Adresse oder der Text wurde nicht angenommen. Kopieren Sie den Text in eine neue Nachricht.',
    discard: 'Verwerfen',
    confirm: 'Diese Nachricht verwerfen?',
    confirmText: 'Sie hat uns nicht erreicht, und dies ist die einzige Kopie.',
  },
} satisfies typeof en
