export { useQueryState, type QueryStateOptions } from './url/use-query-state.ts'
