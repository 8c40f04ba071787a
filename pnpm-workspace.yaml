packages:
  - packages/*
  - apps/*

allowBuilds:
  # Gives every script Node 24, whatever the machine has.
  node: true
  '@parcel/watcher': false
  esbuild: false
  vue-demi: false

catalog:
  '@pinia/colada': ^1.4.6
  '@vue/devtools-api': ^8.0.0
  '@vue/test-utils': ^2.6.0
  axios: ^1.22.0
  eslint: ^10.17.0
  fast-check: ^5.0.1
  nuxt: ^4.7.1
  pinia: ^4.1.0
  # typescript-eslint does not accept TypeScript 7.
  typescript: ~6.0.0
  vite: ^8.4.4
  vitest: ^5.1.2
  vue: ^3.5.48
  vue-i18n: ^11.4.27
  vue-router: ^5.7.6
  zod: ^4.6.7
