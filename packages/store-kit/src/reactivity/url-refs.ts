/** The refs that `useQueryState` has made, so that others can ask of the URL without vue-router. */
export const urlRefs = new WeakMap<object, { readonly isFollowingLink: boolean }>()
