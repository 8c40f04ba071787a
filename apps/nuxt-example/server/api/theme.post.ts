export default defineEventHandler(async (event) => {
  const theme = String((await readFormData(event)).get('theme'))
  setCookie(event, 'theme', theme)
  return { was: getCookie(event, 'theme') ?? 'light', is: theme }
})
