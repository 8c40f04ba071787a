export { sendResponse, toExpress } from './hosts/express.ts'
