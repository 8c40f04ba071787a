import seawall from '@seawall/i18n-formatting/messages/en'

export default {
  ...seawall,
  nav: {
    main: 'Main',
    shop: 'Shop',
    orders: 'Orders',
    files: 'Files',
    support: 'Support',
    operations: 'Operations',
    rules: 'Rules',
    status: 'Status',
    privacy: 'Privacy',
    skip: 'Skip to content',
    language: 'Language',
    darkTheme: 'Dark theme',
    about: 'A demo shop. Nothing is sold, and no card is charged.',
  },
  common: {
    retry: 'Try again',
    cancel: 'Cancel',
    close: 'Close',
    loading: 'Loading: {what}',
    failed: 'Could not load: {what}',
    reference: 'Reference',
    working: 'Working',
    done: 'Done',
    notDone: 'Failed',
  },
  notFound: { title: 'Page not found', text: 'This address leads nowhere. It may have changed.' },
}
