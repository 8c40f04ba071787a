import type { AxiosRequestConfig } from 'axios'

/** Where axios will send the call, without `params`. Empty for what is no URL. */
export function absoluteUrl({ url = '', baseURL, allowAbsoluteUrls }: AxiosRequestConfig): string {
  const standsAlone = /^([a-z][a-z\d+.-]*:)?\/\//i.test(url) && allowAbsoluteUrls !== false
  const joined =
    baseURL && !standsAlone ? `${baseURL.replace(/\/+$/, '')}/${url.replace(/^\/+/, '')}` : url
  try {
    return new URL(joined, (globalThis.location as Location | undefined)?.href).href
  } catch {
    return ''
  }
}
