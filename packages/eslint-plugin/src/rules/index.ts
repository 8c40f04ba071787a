import type { Rule } from '../rule.ts'
import { devOnlyLogger } from './api/dev-only-logger.ts'
import { interceptorRegistration } from './api/interceptor-registration.ts'
import { noRawRequest } from './api/no-raw-request.ts'
import { oneInterceptorPerFile } from './api/one-interceptor-per-file.ts'
import { noManualDate } from './format/no-manual-date.ts'
import { noToLocaleString } from './format/no-to-locale-string.ts'
import { noStoreCycle } from './stores/no-store-cycle.ts'
import { noTopLevelStore } from './stores/no-top-level-store.ts'
import { oneStorePerFile } from './stores/one-store-per-file.ts'
import { storeNaming } from './stores/store-naming.ts'
import { storeSetupSyntax } from './stores/store-setup-syntax.ts'
import { storeToRefs } from './stores/store-to-refs.ts'
import { uniqueStoreId } from './stores/unique-store-id.ts'
import { noFeatureInternals } from './structure/no-feature-internals.ts'
import { noImportCycle } from './structure/no-import-cycle.ts'
import { composableNaming } from './vue/composable-naming.ts'
import { controlHasName } from './vue/control-has-name.ts'
import { noComputedEffects } from './vue/no-computed-effects.ts'
import { noReactiveDestructuring } from './vue/no-reactive-destructuring.ts'
import { noReactiveReassignment } from './vue/no-reactive-reassignment.ts'
import { preferDefineModel } from './vue/prefer-define-model.ts'
import { preferRef } from './vue/prefer-ref.ts'
import { templateRef } from './vue/template-ref.ts'

export const rules: Record<string, Rule> = {
  'composable-naming': composableNaming,
  'control-has-name': controlHasName,
  'dev-only-logger': devOnlyLogger,
  'interceptor-registration': interceptorRegistration,
  'no-computed-effects': noComputedEffects,
  'no-feature-internals': noFeatureInternals,
  'no-import-cycle': noImportCycle,
  'no-manual-date': noManualDate,
  'no-raw-request': noRawRequest,
  'no-reactive-destructuring': noReactiveDestructuring,
  'no-reactive-reassignment': noReactiveReassignment,
  'no-store-cycle': noStoreCycle,
  'no-to-locale-string': noToLocaleString,
  'no-top-level-store': noTopLevelStore,
  'one-interceptor-per-file': oneInterceptorPerFile,
  'one-store-per-file': oneStorePerFile,
  'prefer-define-model': preferDefineModel,
  'prefer-ref': preferRef,
  'store-naming': storeNaming,
  'store-setup-syntax': storeSetupSyntax,
  'store-to-refs': storeToRefs,
  'template-ref': templateRef,
  'unique-store-id': uniqueStoreId,
}
