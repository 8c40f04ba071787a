import type { Storm } from '@seawall/demo-api/contract'

export interface Preset extends Partial<Pick<Storm, 'faults' | 'scripts'>> {
  expiresToken?: boolean
  restarts?: boolean
}

export const presets = {
  restart: { restarts: true },
  flakyMobile: { faults: { '*': { latency: 400, failRate: 0.2, cutRate: 0.1 } } },
  paymentOutage: { faults: { harborpay: { failRate: 1 } } },
  throttled: { faults: { '*': { throttleRate: 0.5, retryAfter: 2 } } },
  expiredToken: { expiresToken: true },

  stormyCheckout: {
    scripts: {
      orders: [
        { method: 'POST', delay: 150, fault: 'expire' },
        { method: 'POST', delay: 250, status: 503, times: 2 },
        { method: 'POST', delay: 250, fault: 'cut' },
      ],
    },
  },
} satisfies Record<string, Preset>
