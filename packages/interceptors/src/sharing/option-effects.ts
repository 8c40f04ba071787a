/**
 * - `answer`: it changes the answer, so it is part of the request key.
 * - `delivery`: it changes how long and how often the answer is asked for. One caller's short
 *   `timeout` must not decide for another, so such calls share a stored answer but no request.
 * - `none`: it is the caller's own business, or is in the URL or the headers already.
 */
type Effect = 'answer' | 'delivery' | 'none'

/**
 * What each of Seawall's own options means for sharing. An option that is not here is the app's, and
 * counts wherever the app's code may read it. A type test fails when an option is missing.
 */
export const optionEffects = {
  bigIntegers: 'answer',
  credentials: 'answer',
  envelope: 'answer',
  fetchOptions: 'answer',
  maxResponseSize: 'answer',
  responseType: 'answer',

  breaker: 'delivery',
  deadline: 'delivery',
  faults: 'delivery',
  firstByteTimeout: 'delivery',
  httpCache: 'delivery',
  idempotent: 'delivery',
  idleTimeout: 'delivery',
  policy: 'delivery',
  rateLimit: 'delivery',
  retry: 'delivery',
  timeout: 'delivery',

  arrayFormat: 'none',
  attempt: 'none',
  baseURL: 'none',
  beforeSend: 'none',
  body: 'none',
  cache: 'none',
  caseConversion: 'none',
  correlationId: 'none',
  credentialHeaders: 'none',
  csrf: 'none',
  deadlineAt: 'none',
  deadlineHeader: 'none',
  dedupe: 'none',
  errorHandlers: 'none',
  headers: 'none',
  idempotencyKey: 'none',
  isKeyed: 'none',
  logging: 'none',
  method: 'none',
  monitor: 'none',
  onFirstByte: 'none',
  onUploadProgress: 'none',
  path: 'none',
  query: 'none',
  querySerializer: 'none',
  queueWait: 'none',
  schema: 'none',
  signal: 'none',
  signIn: 'none',
  tracing: 'none',
  transport: 'none',
  url: 'none',

  // Under `attachToAxios`: axios applies these before or after the request.
  data: 'none',
  metadata: 'none',
  params: 'none',
  paramsSerializer: 'none',
  transformRequest: 'none',
  transformResponse: 'none',
  validateStatus: 'none',
} as const satisfies Record<string, Effect>

export const effectOf = (option: string): Effect | undefined =>
  (optionEffects as Record<string, Effect>)[option]
