import { defineDomainStore } from '@seawall/store-kit'
import { computed, ref, watchEffect } from 'vue'

export const useThemeStore = defineDomainStore(
  'theme',
  () => {
    const system = matchMedia('(prefers-color-scheme: dark)')
    const isSystemDark = ref(system.matches)
    system.addEventListener('change', () => (isSystemDark.value = system.matches))

    const choice = ref<'light' | 'dark'>()
    const isDark = computed(() => (choice.value ? choice.value === 'dark' : isSystemDark.value))

    function toggle(): void {
      choice.value = isDark.value ? 'light' : 'dark'
    }

    watchEffect(() => (document.documentElement.dataset.theme = isDark.value ? 'dark' : 'light'))

    return { choice, isSystemDark, isDark, toggle }
  },
  { persist: { pick: ['choice'], sync: true } },
)
