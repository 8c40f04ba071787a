import { createServer } from 'node:http'
import { createShop } from './shop.ts'

createServer(createShop()).listen(4180, '127.0.0.1', () =>
  console.log('The back end is on port 4180.'),
)
