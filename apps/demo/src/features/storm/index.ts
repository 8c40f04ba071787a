export { default as StormBar } from './StormBar.vue'
