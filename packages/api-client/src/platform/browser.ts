/** The `browser` build leaves out what only a server runs. The manifest's `imports` picks this file for it. */
export const isBrowserBuild: boolean = true
