import type { RouterScrollBehavior } from 'vue-router'

const longestWait = 3000

/** A page that is still loading its data may be too short to scroll that far. */
function untilScrollableTo(top: number): Promise<void> {
  return new Promise((resolve) => {
    const observer = new ResizeObserver(() => {
      if (document.documentElement.scrollHeight >= Math.floor(top) + innerHeight) end()
    })
    const timer = setTimeout(end, longestWait)
    function end(): void {
      observer.disconnect()
      clearTimeout(timer)
      resolve()
    }
    observer.observe(document.body)
  })
}

export const scrollBehavior: RouterScrollBehavior = async (to, from, saved) => {
  if (!saved) return to.hash ? { el: to.hash } : to.path !== from.path && { top: 0 }
  await untilScrollableTo(saved.top)
  return saved
}
