export { attachAuthToken } from './axios/attach-auth-token.ts'
export { handleResponseError } from './axios/handle-response-error.ts'
export { logRequest, logResponse } from './axios/log.ts'
