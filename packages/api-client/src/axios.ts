export { attachToAxios } from './axios/attach.ts'
export { axiosTransport } from './axios/transport.ts'
