import type { Messages } from './shape.ts'

const messages: Messages = {
  seawall: {
    errors: {
      network: 'サーバーに接続できませんでした。接続を確認して、もう一度お試しください。',
      timeout: 'サーバーから時間内に応答がありませんでした。もう一度お試しください。',
      aborted: 'リクエストはキャンセルされました。',
      setup:
        'リクエストを準備できませんでした。ページを再読み込みし、解決しない場合はサポートにお問い合わせください。',
      validation: '一部の入力内容を受け付けられませんでした。確認して、もう一度お試しください。',
      unauthorized: '続けるにはログインしてください。',
      forbidden: 'このアカウントには、この操作を行う権限がありません。',
      'not-found': 'お探しの項目が見つかりませんでした。移動または削除された可能性があります。',
      conflict: '最近の変更と競合しています。再読み込みして最新の内容をご確認ください。',
      'rate-limited': 'リクエストが多すぎます。少し待ってから、もう一度お試しください。',
      client:
        'サーバーがこのリクエストを受け付けられませんでした。繰り返し発生する場合はサポートにお問い合わせください。',
      server: 'サーバー側で問題が発生しました。しばらくしてから、もう一度お試しください。',
      'invalid-response':
        '受信した応答を読み取れませんでした。ネットワークにログインページがある場合は、ログインしてからもう一度お試しください。',
      unavailable:
        'このサービスは現在ご利用いただけません。しばらくしてから、もう一度お試しください。',
      'outcome-unknown':
        '処理が完了したかどうかを確認できませんでした。やり直す前に状況をご確認ください。',
      unexpected: '予期しない問題が発生しました。ページを再読み込みして、もう一度お試しください。',
    },
    uploads: {
      EXTENSION_MISSING: '「{name}」には拡張子がありません。使用できる形式：{allowed}',
      EXTENSION_NOT_ALLOWED:
        '「{name}」の拡張子（.{extension}）は使用できません。使用できる形式：{allowed}',
      TYPE_NOT_ALLOWED: '「{name}」は使用できない形式です。別のファイルを選択してください。',
      FILE_EMPTY: '「{name}」は空です。別のファイルを選択してください。',
      FILE_TOO_LARGE: '「{name}」はサイズの上限（{maxSize}）を超えています。',
      TOO_MANY_FILES: '「{name}」は追加されませんでした。ファイルは{maxFiles}件までです。',
      TOTAL_TOO_LARGE: '「{name}」は追加されませんでした。合計サイズの上限は{maxTotalSize}です。',
      CONTENT_MISMATCH:
        '「{name}」の内容が拡張子（.{extension}）と一致しません。その形式で保存して、もう一度お試しください。',
      FILE_UNREADABLE:
        '「{name}」を読み取れませんでした。移動または変更された可能性があるため、選択し直してください。',
      DUPLICATE_FILE: '「{name}」はすでに追加されています。',
    },
    detected: '実際には .{detected} ファイルです。',
  },
}

export default messages
