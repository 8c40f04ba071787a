import type { Rule } from '../rule.ts'

export default {
  id: 'AUTH-05',
  kind: 'run',
  title: 'Where tokens live',
  statement:
    'The access token lasts minutes, names what it may do and stays in memory. The refresh token is a cookie that is HttpOnly and SameSite, and Secure under HTTPS.',
  reason:
    'Any script on the page can read web storage. This way the credential that lasts is out of its reach.',
  place: '/sign-in',
} satisfies Rule
