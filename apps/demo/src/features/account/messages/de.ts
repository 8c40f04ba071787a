import type en from './en.ts'

export default {
  account: {
    lead: 'Melden Sie sich an, um zu bestellen und Ihre Bestellungen und Dateien zu sehen.',
    demo: 'Demo-Konten',
    use: 'Dieses Konto nutzen',
    byEmail: 'Mit E-Mail-Adresse',
    email: 'E-Mail-Adresse',
    password: 'Passwort',
    wrong: 'Die E-Mail-Adresse oder das Passwort ist falsch.',
    down: 'Die Anmeldung ist fehlgeschlagen',
    downText: 'Ihr Warenkorb bleibt erhalten. Bitte versuchen Sie es gleich noch einmal.',
    privacyLead: 'Bestimmen Sie, was wir erfassen dürfen, und laden oder löschen Sie Ihre Daten.',
    consent: 'Ihre Auswahl',
    unsaved: 'Ihre Auswahl gilt in diesem Browser. Der Server kennt sie noch nicht.',
    data: 'Ihre Daten',
    dataText: 'Wir speichern Ihre Bestellungen, Dateien, Nachrichten und diese Auswahl.',
    proof: 'Als Nachweis, dass Sie es sind.',
    wrongPassword: 'Das ist nicht Ihr Passwort.',
    export: 'Meine Daten exportieren',
    delete: 'Meine Daten löschen',
    confirm: 'Alle Ihre Daten löschen?',
    confirmText:
      'Bestellungen, Dateien und Nachrichten werden endgültig gelöscht, und Sie werden abgemeldet.',
    deleted: 'Ihre Daten wurden gelöscht.',
    notDone: 'Das ließ sich nicht abschließen',
    names: {
      customer: 'Demo-Kunde',
      member: 'Clubmitglied',
      admin: 'Shop-Verwaltung',
    },
    analytics: {
      title: 'Analyse',
      text: 'Zählt, welche Produkte Sie ansehen und was Sie bestellen.',
    },
    marketing: {
      title: 'Werbung',
      text: 'Erlaubt persönliche Angebote. Die Demo verschickt keine.',
    },
  },
} satisfies typeof en
