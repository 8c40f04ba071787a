/** Ends the circle where the module does not. */
const mostRenders = 5
let renders = 0

export default defineNuxtPlugin(async () => {
  if (!useCookie('missing').value || ++renders === mostRenders) return
  const header = useResponseHeader('x-renders')
  await useApi()
    .get('/missing')
    .catch(() => (header.value = renders))
})
