export type {
  Action,
  ActionContext,
  ActionOptions,
  ActionResult,
  ActionStatus,
} from './async/action-types.ts'
export { forgetIntents } from './async/saved-intent.ts'
export { useAction } from './async/use-action.ts'
export { useOutbox, type OutboxRefs, type OutboxSource } from './async/use-outbox.ts'
export type { Page } from './async/pages.ts'
export { usePagination, type Pagination, type PaginationOptions } from './async/use-pagination.ts'
export type {
  AwaitableResource,
  Resource,
  ResourceOptions,
  ResourceStatus,
} from './async/resource-types.ts'
export { useResource } from './async/use-resource.ts'
export { useSearch, type Search, type SearchOptions } from './async/use-search.ts'
export { AsyncState } from './components/async-state.ts'
export { ErrorBoundary } from './components/error-boundary.ts'
export { PersistError, type PersistErrorCode } from './persist/error.ts'
export { indexedDbStorage } from './persist/indexed-db.ts'
export type { PersistOptions, PersistStorage } from './persist/options.ts'
export { reportErrors, type ErrorReport } from './report-errors.ts'
export { defineDomainStore, type DomainStoreOptions } from './store/define-domain-store.ts'
export { flushStore, whenRestored } from './store/records.ts'
export { resetStores, type ResetOptions } from './store/reset-stores.ts'
