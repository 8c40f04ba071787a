// For the linter, which cannot read a component's types. vue-tsc uses the real ones.
declare module '*.vue' {
  const component: import('vue').DefineComponent
  export default component
}
