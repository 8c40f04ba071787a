import type { UploadRules } from '@seawall/file-upload'
import type { Order } from './shop.ts'

export type Role = 'customer' | 'admin'

/** Shown at sign-in. Every account has this password, guests too. */
export const demoPassword = 'seawall-demo'

export const demoAccounts = [
  { id: 'customer', email: 'customer@example.com', name: 'Demo customer', role: 'customer' },
  { id: 'member', email: 'member@example.com', name: 'Club member', role: 'customer' },
  { id: 'admin', email: 'admin@example.com', name: 'Shop admin', role: 'admin' },
] as const

export interface User {
  id: string
  email: string
  name: string
  role: Role
}

export interface SignedIn {
  accessToken: string
  /** In ms since the epoch. */
  expiresAt: number
  /** What the token may do: `shop`, and for an admin also `admin`. */
  scopes: string[]
  user: User
}

export interface Consent {
  analytics: boolean
  marketing: boolean
  /** `null` until the visitor has chosen. */
  decidedAt: string | null
}

export interface SupportRequest {
  email: string
  message: string
  /** The reference of a failure that the message is about. */
  reference?: string
}

export interface SupportMessage extends SupportRequest {
  id: string
  createdAt: string
}

export const uploadRules = {
  extensions: ['jpg', 'jpeg', 'png', 'gif', 'pdf', 'docx'],
  maxSize: 50 * 1024 * 1024,
  maxFiles: 20,
} as const satisfies UploadRules

/** For each user, unfinished uploads included. */
export const uploadQuota = { files: 200, bytes: 500 * 1024 * 1024 } as const

export interface StoredFile {
  id: string
  name: string
  size: number
  sha256: string
  /** The form fields or tus metadata that came with it. */
  fields: Record<string, string>
  createdAt: string
}

/** The ms from its start after which an unfinished upload is deleted. */
export const unfinishedUploadLifetime = 24 * 3_600_000

/** A resumable upload that has not all of its bytes yet. */
export interface UnfinishedUpload extends Pick<StoredFile, 'id' | 'name' | 'size' | 'createdAt'> {
  /** The bytes that have arrived. */
  offset: number
  /** Its address for tus. */
  url: string
  expiresAt: string
}

export interface PersonalData {
  user: User
  orders: Order[]
  wishlist: string[]
  messages: SupportMessage[]
  files: StoredFile[]
  consent: Consent
}

export interface AdminSummary {
  customers: number
  orders: number
  paidOrders: number
  messages: number
}
