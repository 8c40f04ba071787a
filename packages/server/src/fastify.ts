export { sendResponse, toFastify } from './hosts/fastify.ts'
