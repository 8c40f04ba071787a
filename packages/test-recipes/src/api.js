import { createClient } from '@seawall/api-client'
import { recommended } from '@seawall/interceptors'

export const createApi = (options) =>
  createClient({ baseURL: '/api', interceptors: recommended(options) })
