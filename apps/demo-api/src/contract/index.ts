// What the browser and the server agree on. Nothing here may import a server module at run time.
export * from './account.ts'
export * from './operations.ts'
export * from './protocol.ts'
export * from './shop.ts'
export * from './storm.ts'
