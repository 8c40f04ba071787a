import type en from './en.ts'

export default {
  files: {
    lead: 'Bewahren Sie Belege und Fotos für Rückgaben oder Reparaturen auf.',
    upload: 'Hochladen',
    method: 'Übertragungsart',
    choose: 'Dateien wählen',
    drop: 'Dateien hier ablegen',
    limits: '{types}, je bis {size}',
    stored: 'Ihre Dateien',
    empty: 'Sie haben noch keine Dateien.',
    delete: 'Löschen',
    confirm: 'Diese Datei löschen?',
    confirmText: '„{name}“ wird endgültig gelöscht.',
    notDeleted: 'Die Datei wurde nicht gelöscht',
    unfinished: 'Unvollständige Uploads',
    unfinishedText:
      'Sie belegen einen Tag lang Ihren Speicher. Wählen Sie zum Fortsetzen dieselbe Datei noch einmal.',
    sent: '{sent} von {size}',
    multipart: {
      title: 'In einem Stück',
      text: 'Am schnellsten für kleine Dateien.',
    },
    tus: {
      title: 'Fortsetzbar',
      text: 'Macht nach einem Abbruch weiter.',
    },
    labels: {
      queued: 'Wartet',
      uploading: 'Wird hochgeladen',
      finishing: 'Wird abgeschlossen',
      paused: 'Angehalten',
      done: 'Hochgeladen',
      failed: 'Fehlgeschlagen',
      cancelled: 'Abgebrochen',
      refused: 'Nicht angenommen',
      duplicate: 'Schon hinzugefügt',
      pause: 'Anhalten',
      resume: 'Fortsetzen',
      retry: 'Erneut versuchen',
      cancel: 'Abbrechen',
      remove: 'Ausblenden',
    },
  },
} satisfies typeof en
