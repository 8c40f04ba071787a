import { createClient, fetchPage } from '@seawall/api-client'
import { createSession, recommended } from '@seawall/interceptors'

export interface Ticket {
  title: string
  detail: string
}

const baseURL = 'https://api.example.com/api'

// Signing in and refreshing need no token, so they have a client of their own.
const auth = createClient({ baseURL })

export const session = createSession({
  refresh: async (tokens, { signal }) =>
    tokens
      ? auth.post<object>('/token/refresh', { refresh_token: tokens.refreshToken }, { signal })
      : null,
})

export const api = createClient({ baseURL, interceptors: recommended({ auth: session }) })

export async function signIn(username: string, password: string): Promise<void> {
  session.signIn(await auth.post<object>('/token', { username, password }))
}

export function listTickets(url = '/tickets'): Promise<{ items: Ticket[]; next?: string }> {
  return fetchPage<Ticket>(api, url)
}

export function createTicket(ticket: Ticket): Promise<Ticket> {
  return api.post<Ticket>('/tickets', ticket)
}

export function attach(file: File, onPercent: (percent?: number) => void): Promise<unknown> {
  const form = new FormData()
  form.append('file', file)
  return api.post('/attachments', form, {
    idleTimeout: 30_000,
    onUploadProgress: ({ percent }) => onPercent(percent),
  })
}
