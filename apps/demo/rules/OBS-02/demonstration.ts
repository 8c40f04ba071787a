import { demoPassword, type LogLine } from '@seawall/demo-api/contract'
import { createLogger } from '@seawall/resilience'
import { demonstrate } from '../runner/index.ts'

export default demonstrate({
  summary:
    'A careless call site logs a real access token, a password, an email address and a test card number: in fields, inside a URL and inside a sentence.',
  unprotected: 'The call site writes its fields straight to the log.',
  shows: ['packages/resilience/src/operations/redact.ts#redact'],

  async run({ sandbox, isProtected, check, text }) {
    const { accessToken, user } = await sandbox.guest()
    const secrets = {
      token: accessToken,
      password: demoPassword,
      email: user.email,
      card: '4242 4242 4242 4242',
    }
    const fields = {
      request: {
        url: `/callback?access_token=${secrets.token}&step=2`,
        headers: { authorization: `Bearer ${secrets.token}` },
        body: { password: secrets.password, quantity: 2 },
      },
      reason: `Card ${secrets.card} of ${secrets.email} was declined`,
    }
    const leaksIn = (log: unknown): string[] =>
      Object.entries(secrets)
        .filter(([, secret]) => JSON.stringify(log).includes(secret))
        .map(([name]) => name)

    const written: object[] = []
    const logger = createLogger({ sinks: [(record) => written.push(record)] })
    if (isProtected) logger.child('checkout').error('payment-failed', fields)
    else written.push(fields)
    text('What was written', written[0])
    check('Secrets in the browser’s log', leaksIn(written), [])
    check(
      'What is harmless stays',
      /step=2.*"quantity":2.*declined/.test(JSON.stringify(written)),
      true,
    )

    await sandbox.plain.post('/telemetry/logs', [{ event: 'payment-failed', ...fields }])
    const stored = await sandbox.plain.get<LogLine[]>('/ops/logs', {
      query: { component: 'browser:app' },
    })
    check(
      'The same fields, sent raw to the server’s log',
      { lines: stored.length, secrets: leaksIn(stored) },
      { lines: 1, secrets: [] },
    )
  },
})
