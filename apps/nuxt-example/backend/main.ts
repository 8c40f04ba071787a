import { createServer } from 'node:http'
import { shop } from './shop.ts'

createServer(shop).listen(4180, '127.0.0.1', () => console.log('The back end is on port 4180.'))
