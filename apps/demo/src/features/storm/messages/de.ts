import type en from './en.ts'

export default {
  storm: {
    lead: 'Wählen Sie ein Wetter und nutzen Sie dann den Shop. Es gilt nur für diesen Browser.',
    faults: 'Störungen',
    dependency: 'Dienst',
    all: 'Alle Dienste',
    clear: 'Störungen aufheben',
    conditions: 'Bedingungen',
    transport: 'Transport',
    payment: 'Zahlungen werden',
    readOnly: 'Der Shop ist überlastet',
    badRecords: 'Einige Datensätze sind fehlerhaft',
    presets: {
      restart: 'Server neu starten',
      flakyMobile: 'Wackliger Mobilfunk',
      paymentOutage: 'Zahlungsausfall',
      throttled: 'Gedrosselt',
      expiredToken: 'Token abgelaufen',
      stormyCheckout: 'Stürmische Kasse',
      calm: 'Windstille',
    },
    effects: {
      restart:
        'Der Server ist zwei Sekunden lang weg. Stöbern oder bestellen Sie jetzt: Aufrufe warten, und nichts schlägt fehl.',
      flakyMobile: 'Jeder Aufruf ist langsam. Jeder fünfte scheitert, manche brechen ab.',
      paymentOutage: 'HarborPay ist ausgefallen. An der Kasse übernimmt TidePay.',
      throttled: 'Die Hälfte der Aufrufe erhält 429 und soll zwei Sekunden warten.',
      expiredToken:
        'Öffnen Sie angemeldet die Bestellungen: Das Token wird einmal unbemerkt erneuert.',
      stormyCheckout:
        'Ihre nächste Bestellung trifft auf ein abgelaufenes Token, zwei 503 und eine abgerissene Antwort. Ein Klick gibt sie genau einmal auf.',
      calm: 'Alle Störungen sind aus.',
    },
    kinds: {
      latency: 'Latenz',
      failRate: 'Scheitert (503)',
      throttleRate: 'Drosselt (429)',
      hangRate: 'Antwortet nie',
      cutRate: 'Antwort bricht ab',
      expireRate: 'Token läuft ab',
    },
    payments: {
      approve: 'genehmigt',
      pending: 'spät bestätigt',
      decline: 'abgelehnt',
    },
  },
} satisfies typeof en
