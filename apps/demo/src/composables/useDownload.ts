import { ref, watchEffect, type Ref } from 'vue'

/** An address from which the browser can save this data. It is released with the data. */
export function useDownload(data: () => Blob | undefined): Ref<string | undefined> {
  const address = ref<string>()
  watchEffect((onCleanup) => {
    const blob = data()
    const url = blob && URL.createObjectURL(blob)
    address.value = url
    if (url) onCleanup(() => URL.revokeObjectURL(url))
  })
  return address
}
