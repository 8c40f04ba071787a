import type { ApiClient } from '@seawall/api-client'
import { sampleOrder, type Order } from '@seawall/demo-api/contract'
import { withAuth, withIdempotency } from '@seawall/interceptors'
import { h, nextTick, shallowRef, type Component } from 'vue'
import { loadPaymentNotice, routes } from '@/features/checkout/index.ts'
import { i18n } from '@/i18n/index.ts'
import type { Run } from '../runner/demonstrate.ts'
import type { Stage } from '../runner/stage.ts'
import CarelessPurchase from './CarelessPurchase.vue'
import { loadEnglish } from './in-english.ts'
import SafePurchase from './SafePurchase.vue'

export interface PurchaseStage extends Stage {
  orderId: string
  /** What the component exposes. */
  inside: { pay: () => Promise<void>; state?: string }
  /** Resolves when none of its calls is under way. */
  settled: () => Promise<void>
  /** Whether it shows one of the checkout's messages. */
  says: (key: string) => boolean
}

interface Till {
  api: ApiClient
  /** Places an order, unless given one, and shows its payment step. */
  open: (title?: string, orderId?: string) => Promise<PurchaseStage>
}

/** Its client never retries, so that each fault reaches the page. */
export async function createTill({ sandbox, isProtected, mount, until }: Run): Promise<Till> {
  const [session, { default: notice }] = await Promise.all([
    sandbox.signIn(),
    loadPaymentNotice(),
    loadEnglish(routes),
  ])
  const api = sandbox.client({ interceptors: [withIdempotency(), withAuth(session)] })
  const component: Component = isProtected ? SafePurchase : CarelessPurchase

  async function open(title?: string, existing?: string): Promise<PurchaseStage> {
    const orderId = existing ?? (await api.post<Order>('/orders', sampleOrder)).id
    const inside = shallowRef<PurchaseStage['inside']>()
    const stage = await mount(
      () => h(component, { api, orderId, notice, ref: inside }),
      {},
      { title },
    )
    async function settled(): Promise<void> {
      await nextTick()
      await until(() => stage.find('[data-waiting=false]'))
    }
    await settled()
    const says = (key: string): boolean =>
      stage.text().includes(i18n.global.t(`checkout.${key}`, {}, { locale: 'en' }))
    return { ...stage, orderId, inside: inside.value!, settled, says }
  }
  return { api, open }
}
