export { createClient } from './client.ts'
export type { ApiClient, RequestOptions, TypedOptions } from './client-types.ts'
export { createContextKey, readContext, type ContextKey } from './context-key.ts'
export { ApiError, isApiError } from './errors/api-error.ts'
export type { ApiErrorDetails, ApiErrorKind, Problem } from './errors/api-error.ts'
export { errorFromResponse } from './errors/from-response.ts'
export { readRetryAfter } from './errors/retry-after.ts'
export type {
  ApiRequest,
  ApiResponse,
  CallOptions,
  ClientOptions,
  Interceptor,
  Next,
  Transport,
} from './exchange.ts'
export { awaitJob, type AwaitJobOptions } from './follow/await-job.ts'
export { fetchPage, type FetchedPage } from './follow/fetch-page.ts'
export type { PaginateOptions } from './follow/paginate-options.ts'
export { paginate } from './follow/paginate.ts'
export type { Progress } from './options.ts'
export { pinSignIn } from './pin-sign-in.ts'
export { download, type Download, type DownloadOptions } from './streams/download.ts'
export { readEvents, type ReadEventsOptions, type ServerEvent } from './streams/read-events.ts'
export { readLines, type ReadLinesOptions } from './streams/read-lines.ts'
export { fetchTransport } from './transports/fetch.ts'
export { wrapFetch, type WrapFetchOptions, type WrappedFetch } from './wrap-fetch/wrap-fetch.ts'
