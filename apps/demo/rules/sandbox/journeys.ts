// Steps and places that several demonstrations share.
import { sampleOrder, type Order } from '@seawall/demo-api/contract'
import type { Shop } from './shop.ts'

export const customer = { account: 'Demo customer' } as const
export const down = { failRate: 1 }
export const productPage = '/products/storm-jacket'

/** The selector of one of the product page's widgets. */
export const widget = (title: string): string => `section[aria-label="${title}"]`

export const cartCount = (shop: Shop): string => shop.text('header a[href="/cart"]')

/** Takes a storm jacket to the checkout's address form, and fills that in. */
export async function reachAddress(shop: Shop): Promise<void> {
  if (!shop.control('Add to cart: Storm jacket')) await shop.go('/')
  shop.click('Add to cart: Storm jacket')
  await shop.go('/checkout')
  await shop.press('Use a sample address')
}

export async function continueToReview(shop: Shop): Promise<void> {
  await shop.press('Continue')
  await shop.press('Continue')
}

/** Goes as far as the "Place order" button. */
export async function reachReview(shop: Shop): Promise<void> {
  await reachAddress(shop)
  await continueToReview(shop)
}

/** Gives the customer an order that waits for its payment, and returns its id. */
export async function unpaidOrder(shop: Shop): Promise<string> {
  const request = {
    method: 'POST',
    url: '/orders',
    body: sampleOrder,
    idempotencyKey: true,
  } as const
  const { data, end } = await shop.call<Order>(request)
  if (!data) throw new Error(`The order was not placed: ${end}.`)
  return data.id
}

export async function switchAccount(shop: Shop, account: string): Promise<void> {
  await shop.press('Sign out')
  await shop.go('/sign-in')
  await shop.press(`Use this account: ${account}`)
}

export async function switchLocale(shop: Shop, locale: string): Promise<void> {
  const choice = shop.find<HTMLSelectElement>('select:has(option[lang])')
  shop.enter(choice?.ariaLabel ?? 'Language', locale)
  await shop.waitFor(() => shop.window.document.documentElement.lang === locale, Infinity)
  await shop.settle()
}

/** These files, as the shop's window would get them from a drag or a file picker. */
export function carrying({ window: frame }: Shop, files: File[]): DataTransfer {
  const transfer = new frame.DataTransfer()
  for (const file of files)
    transfer.items.add(new frame.File([file], file.name, { type: file.type }))
  return transfer
}

/** Picks files on the files page, and waits until each has been sent or refused. */
export async function pickFiles(shop: Shop, files: File[]): Promise<void> {
  const input = shop.field('Choose files') as HTMLInputElement
  const ended = (): number =>
    shop.text('.upload-card').match(/Uploaded|Not accepted|Failed/g)?.length ?? 0
  const before = ended()
  input.files = carrying(shop, files).files
  input.dispatchEvent(new shop.window.Event('change'))
  await shop.waitFor(() => ended() >= before + files.length, Infinity)
  await shop.settle()
}
