import { featureRoutes } from '@/i18n/feature-routes.ts'
import CataloguePage from './CataloguePage.vue'

// Most visits start here, so this one page comes with the shell and saves a round trip.
export const routes = featureRoutes(import.meta.glob('./messages/*.ts'), [
  { path: '/', component: CataloguePage },
])
