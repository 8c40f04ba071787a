/** The default build runs anywhere. */
export const isBrowserBuild: boolean = false
