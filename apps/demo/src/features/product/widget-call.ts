/** A widget is optional, so it gets less time than the page, and does not wait for sign-in. */
export const optional = { timeout: 3000, auth: false } as const
