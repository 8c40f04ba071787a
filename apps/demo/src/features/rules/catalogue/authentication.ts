import type { RuleGroup } from './types.ts'

export default {
  title: 'Authentication',
  rules: [
    {
      id: 'AUTH-01',
      kind: 'run',
      title: 'Refresh and replay',
      statement:
        'When a token has expired, the client gets a new one and repeats the call. The caller sees only the success.',
      reason: 'Tokens can be short-lived only if their expiry costs the user nothing.',
    },
    {
      id: 'AUTH-02',
      kind: 'run',
      title: 'One refresh for all',
      statement:
        'However many calls meet a 401 together, in however many tabs, one refresh is made and the others wait for it.',
      reason:
        'A refresh token works once. The second use is refused, and signs out a user who did nothing wrong.',
    },
    {
      id: 'AUTH-03',
      kind: 'run',
      title: 'No refresh loops',
      statement:
        'A call that gets 401 again after its replay fails. A 401 from the refresh itself starts no further refresh.',
      reason:
        'Without both stops, one misconfigured route makes every open tab hammer the sign-in service.',
    },
    {
      id: 'AUTH-04',
      kind: 'run',
      title: 'A refusal ends the session',
      statement:
        "When the server refuses the refresh, all waiting calls reject, the user's state is cleared and the app goes to sign-in.",
      reason:
        "Otherwise spinners turn for ever, and the next person at the computer sees the last one's data.",
    },
    {
      id: 'AUTH-05',
      kind: 'run',
      title: 'Where tokens live',
      statement:
        'The access token lasts minutes, names what it may do and stays in memory. The refresh token is a cookie that is HttpOnly and SameSite, and Secure under HTTPS.',
      reason:
        'Any script on the page can read web storage. This way the credential that lasts is out of its reach.',
    },
  ],
} satisfies RuleGroup
