import { containing, demonstrate, failureOf } from '../runner/index.ts'

export default demonstrate({
  summary:
    'The run reads the headers of a page, a file, an API answer and an error. They come from the server, so there is no switch. The development server does not send them.',
  shows: [
    'apps/demo-api/src/http/security.ts#policy',
    'apps/demo-api/src/http/security.ts#securityHeaders',
  ],

  async run({ sandbox, check, text }) {
    const site = sandbox.client({ baseURL: '/' })
    const urls = {
      'A page': '/',
      'A file': '/icon.svg',
      'An API answer': '/api/config',
      'An error': '/api/products/none',
    }
    const policies = new Set<string>()

    for (const [name, url] of Object.entries(urls)) {
      const call = site.request({ method: 'GET', url, responseType: 'text' })
      const { headers } = (await failureOf(call))?.response ?? (await call)
      policies.add(headers.get('content-security-policy') ?? '')
      check(
        name,
        ['x-content-type-options', 'x-frame-options'].map((header) => headers.get(header)),
        ['nosniff', 'DENY'],
      )
    }

    const [policy = ''] = policies
    const directives = policy.split('; ')
    text('Content-Security-Policy', directives.join('\n'))
    check('Different policies among the four', policies.size, 1)
    check('Where code may come from', directives[0], "default-src 'self'")
    check(
      'Who may frame the shop',
      directives.find((one) => one.startsWith('frame-ancestors')),
      containing("'none'"),
    )
    check('Exceptions for inline code or eval', policy.match(/unsafe-\w+/g) ?? [], [])
  },
})
