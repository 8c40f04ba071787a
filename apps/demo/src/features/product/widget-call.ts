/** A widget is optional, so it gets less time and one retry, and does not wait for sign-in. */
export const optional = { timeout: 3000, retry: { attempts: 2 }, auth: false } as const
