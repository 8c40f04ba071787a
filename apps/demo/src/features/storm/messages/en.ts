export default {
  storm: {
    lead: 'Pick some weather, then use the shop. It affects this browser alone.',
    faults: 'Faults',
    dependency: 'Dependency',
    all: 'All dependencies',
    clear: 'Clear its faults',
    conditions: 'Conditions',
    transport: 'Transport',
    payment: 'Payments are',
    readOnly: 'The shop is overloaded',
    badRecords: 'Some records are damaged',
    presets: {
      restart: 'Restart the server',
      flakyMobile: 'Flaky mobile',
      paymentOutage: 'Payment outage',
      throttled: 'Throttled',
      expiredToken: 'Expired token',
      stormyCheckout: 'Stormy checkout',
      calm: 'Calm',
    },
    effects: {
      restart:
        'The server is away for two seconds. Browse or order now: calls wait for it, and nothing fails.',
      flakyMobile: 'Every call is slow. One in five fails, and some are cut off.',
      paymentOutage: 'HarborPay is down. Check out, and TidePay takes over.',
      throttled: 'Half of the calls get 429, and are told to wait two seconds.',
      expiredToken: 'If you are signed in, open Orders: the token is refreshed once, unseen.',
      stormyCheckout:
        'Your next order meets an expired token, two 503s and a cut-off answer. One press places it, once.',
      calm: 'All faults are off.',
    },
    kinds: {
      latency: 'Latency',
      failRate: 'Fails (503)',
      throttleRate: 'Throttles (429)',
      hangRate: 'Never answers',
      cutRate: 'Answer is cut off',
      expireRate: 'Token expires',
    },
    payments: {
      approve: 'approved',
      pending: 'confirmed late',
      decline: 'declined',
    },
  },
}
