import type { Messages } from './shape.ts'

const messages: Messages = {
  seawall: {
    errors: {
      network:
        'Der Server ist nicht erreichbar. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.',
      timeout: 'Der Server hat nicht rechtzeitig geantwortet. Bitte versuchen Sie es erneut.',
      aborted: 'Die Anfrage wurde abgebrochen.',
      setup:
        'Die App konnte diese Anfrage nicht vorbereiten. Laden Sie die Seite neu und wenden Sie sich an den Support, falls es wieder passiert.',
      validation:
        'Einige Angaben wurden nicht akzeptiert. Prüfen Sie sie und versuchen Sie es erneut.',
      unauthorized: 'Bitte melden Sie sich an, um fortzufahren.',
      forbidden: 'Ihr Konto hat dafür keine Berechtigung.',
      'not-found':
        'Wir konnten diesen Inhalt nicht finden. Er wurde möglicherweise verschoben oder entfernt.',
      conflict:
        'Es gibt einen Konflikt mit einer neueren Änderung. Laden Sie die Seite neu, um den aktuellen Stand zu sehen.',
      'rate-limited':
        'Es gab zu viele Anfragen. Warten Sie einen Moment und versuchen Sie es erneut.',
      client:
        'Der Server konnte diese Anfrage nicht annehmen. Wenden Sie sich an den Support, falls es wieder passiert.',
      server: 'Bei uns ist ein Problem aufgetreten. Bitte versuchen Sie es gleich noch einmal.',
      'invalid-response':
        'Wir konnten die Antwort nicht lesen. Falls Ihr Netzwerk eine Anmeldeseite hat, melden Sie sich dort an und versuchen Sie es erneut.',
      unavailable:
        'Dieser Dienst ist vorübergehend nicht verfügbar. Bitte versuchen Sie es in Kürze erneut.',
      'outcome-unknown':
        'Wir konnten nicht bestätigen, ob der Vorgang ausgeführt wurde. Prüfen Sie den Status, bevor Sie es erneut versuchen.',
      unexpected:
        'Etwas Unerwartetes ist passiert. Laden Sie die Seite neu und versuchen Sie es erneut.',
    },
    uploads: {
      EXTENSION_MISSING: '„{name}“ hat keine Dateiendung. Erlaubte Typen: {allowed}.',
      EXTENSION_NOT_ALLOWED:
        '„{name}“ hat die nicht erlaubte Endung .{extension}. Erlaubte Typen: {allowed}.',
      TYPE_NOT_ALLOWED:
        '„{name}“ hat einen nicht erlaubten Dateityp. Wählen Sie eine andere Datei.',
      FILE_EMPTY: '„{name}“ ist leer. Wählen Sie eine andere Datei.',
      FILE_TOO_LARGE: '„{name}“ überschreitet die Höchstgröße von {maxSize}.',
      TOO_MANY_FILES:
        '„{name}“ wurde nicht hinzugefügt. Die Anzahl der Dateien ist auf {maxFiles} begrenzt.',
      TOTAL_TOO_LARGE:
        '„{name}“ wurde nicht hinzugefügt. Alle Dateien zusammen dürfen höchstens {maxTotalSize} groß sein.',
      CONTENT_MISMATCH:
        'Der Inhalt von „{name}“ passt nicht zur Endung .{extension}. Speichern Sie die Datei in diesem Format und versuchen Sie es erneut.',
      FILE_UNREADABLE:
        '„{name}“ konnte nicht gelesen werden. Die Datei wurde möglicherweise verschoben oder geändert. Wählen Sie sie erneut aus.',
      DUPLICATE_FILE: '„{name}“ wurde bereits hinzugefügt.',
    },
    detected: 'Tatsächlich ist es eine .{detected}-Datei.',
  },
}

export default messages
