import {
  computed,
  onMounted,
  shallowRef,
  toValue,
  watchEffect,
  type MaybeRefOrGetter,
  type Ref,
} from 'vue'
import { typeOf } from '../validation/mime-types.ts'
import { extensionOf } from '../validation/rules.ts'

/** SVG is left out: opened in a tab of its own, it would run its scripts as this origin. */
const previewable = [
  'image/jpeg',
  'image/png',
  'image/apng',
  'image/gif',
  'image/webp',
  'image/avif',
  'image/bmp',
]

/** An object URL for an image, released when the file changes and when the component ends. */
export function usePreview(
  source: MaybeRefOrGetter<File | null | undefined>,
): Readonly<Ref<string | undefined>> {
  const url = shallowRef<string>()
  const file = computed(() => toValue(source))
  // After mounting, so that a server creates no URL and hydration finds what it rendered.
  onMounted(() => {
    watchEffect((onCleanup) => {
      const image = file.value
      const type = image && (image.type || typeOf(extensionOf(image.name)))
      if (!type || !previewable.includes(type)) return
      const created = URL.createObjectURL(image.slice(0, image.size, type))
      url.value = created
      onCleanup(() => {
        URL.revokeObjectURL(created)
        url.value = undefined
      })
    })
  })
  return url
}
