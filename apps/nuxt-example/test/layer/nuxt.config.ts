// Pages that do what an app should not, for the tests alone.
export default defineNuxtConfig({
  routeRules: { '/test/component': { headers: { 'cache-control': 's-maxage=60' } } },
})
