import type { ApiRequest } from '@seawall/api-client'
import { expectTypeOf, it } from 'vitest'
import '../index.ts'
import '../otel.ts'
import '../testing.ts'
import type { optionEffects } from './option-effects.ts'

it('knows every option, but for those that count as they would for an app', () => {
  type Missing = Exclude<keyof ApiRequest, keyof typeof optionEffects>
  expectTypeOf<Missing>().toEqualTypeOf<
    'auth' | 'onDownloadProgress' | 'onRedirect' | 'onRedirectStatus' | 'onSending'
  >()
})
