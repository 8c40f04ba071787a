// The modules that `templates.ts` writes into the app's build.

declare module '#build/seawall/config' {
  const configure: import('./config.ts').Configure
  export default configure
}

declare module '#build/seawall/transport.mjs' {
  export const nodeTransport: (() => import('@seawall/api-client').Transport) | undefined
}

declare module '#build/seawall/devtools.mjs' {
  type Inspector = import('@seawall/interceptors').RecommendedOptions['devtools']
  export const createDevtools: (() => Inspector & import('vue').Plugin) | undefined
}

declare module '#build/seawall/store-kit.mjs' {
  export const resetStores: typeof import('@seawall/store-kit').resetStores | undefined
}
