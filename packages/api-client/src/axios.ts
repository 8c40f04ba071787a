export { attachToAxios } from './axios/attach/attach.ts'
export { axiosTransport } from './axios/transport.ts'
