import { component } from '../../../test/project.ts'
import { testRule } from '../../../test/test-rule.ts'

const vue = `import { computed, onMounted, reactive, ref, toRefs, useTemplateRef } from 'vue';`
const state = `${vue} let state = reactive({ n: 1, save() {} });`

testRule('no-reactive-destructuring', {
  valid: [
    `${state} const { n } = toRefs(state); const { save } = state`,
    `${state} function submit() { const { n } = state }`,
    `import { reactive } from 'other'; const { n } = reactive({})`,
  ],
  invalid: {
    copy: [
      `${state} const { n } = state`,
      `import { reactive as r } from 'vue'; function make() { const { n } = r({ n: 1 }) }`,
      component('const state = reactive({ n: 1 }); const { ...all } = state'),
    ],
  },
})

testRule('no-reactive-reassignment', {
  valid: [
    `${state} Object.assign(state, {}); state.n = 2`,
    `${state} function f(state) { state = {} }`,
    'let later; later = reactive({})',
    component(state, '<a @click="(state) => (state = {})" />'),
  ],
  invalid: {
    replaced: [
      `${state} function reset() { state = reactive({}) }`,
      component(state, '<a @click="state = {}" />'),
    ],
  },
})

testRule('prefer-ref', {
  valid: [
    `${vue} reactive({ list: [] }); reactive(new Map()); ref([])`,
    'function f(reactive) { reactive(1) }',
  ],
  invalid: {
    primitive: [`${vue} reactive(0)`, `import * as Vue from 'vue'; Vue.shallowReactive('a')`],
    array: [`${vue} reactive([] as string[])`],
  },
})

const list = `${vue} const list = ref([]);`
testRule('no-computed-effects', {
  valid: [
    `${list} computed(() => [...list.value].sort()); computed(() => list.value.filter(Boolean).sort())`,
    `${list} computed(() => { const all = {}; all.n = 1; return all })`,
    `${list} computed({ get: () => list.value, set(next) { list.value = next } })`,
    `${list} computed(() => () => list.value.push(1))`,
    `import { computed } from 'mobx'; computed(() => localStorage.clear())`,
    `${vue} computed(() => localStorage.getItem('a'))`,
  ],
  invalid: {
    effect: [
      `${list} computed(() => list.value.sort())`,
      `${list} computed({ get() { list.value = [] } })`,
      `${state} computed(() => state.n++)`,
      component(`computed(() => localStorage.setItem('a', 'b'))`),
      component(`computed(() => (document.title = 'a'))`),
      component(`const emit = defineEmits(); computed(() => emit('a'))`),
      component(`const router = useRouter(); computed(() => router.push('/'))`),
    ],
  },
})

const field = (script, key = 'field') => component(`${vue} ${script}`, `<input ref="${key}">`)
testRule('template-ref', {
  valid: [
    field(`const field = useTemplateRef('field'); onMounted(() => field.value.focus())`),
    field(`const myField = useTemplateRef('my-field')`, 'my-field'),
    field('const field = ref(); const n = ref(1); log(n.value); useFocus(field)'),
    component(`const field = useTemplateRef('field')`, '<input :ref="name">'),
  ],
  invalid: {
    name: [field(`const input = useTemplateRef('field')`)],
    missing: [field(`const input = useTemplateRef('input')`)],
    early: [
      field(`const field = useTemplateRef('field'); field.value?.focus()`),
      field('const field = ref(); field.value.focus()'),
    ],
  },
})

testRule('prefer-define-model', {
  valid: [
    component('defineModel<string>()'),
    component(`defineProps<{ a: 1 }>(); defineEmits<{ 'update:b': []; a: [] }>()`),
  ],
  invalid: {
    pair: [
      `interface Props { modelValue: string } defineProps<Props>(); defineEmits<{ 'update:modelValue': [value: string] }>()`,
      `withDefaults(defineProps<{ isOpen: 1 }>(), {}); defineEmits<{ (event: 'update:is-open'): void }>()`,
      `defineProps({ title: String }); defineEmits(['update:title'])`,
    ].map((script) => component(script)),
  },
})

const orders = `${vue} export function useOrders() { return ref([]) }`
testRule('composable-naming', {
  path: 'src/features/orders/composables/useOrders.ts',
  valid: [
    `${orders} export const useOrder = () => useOrders(); export const toKey = (id) => id`,
    `${orders} export function provideOrders() { return ref() }`,
    { code: orders, path: 'src/composables/use-orders.ts' },
    { code: 'export function useHttps(server) { server.secure() }', path: 'src/net.ts' },
    {
      code: `export const useCartStore = defineStore('cart', () => ({ a: ref() }))`,
      path: 'src/stores/useCartStore.ts',
    },
  ],
  invalid: {
    name: [`${vue} export const getOrders = () => ref([])`],
    place: ['src/lib/useOrders.ts', 'src/composables/orders.ts'].map((path) => ({
      code: orders,
      path,
    })),
  },
})

const markup = (template) => component(`import { Trash } from 'lucide-vue-next'`, template)
testRule('control-has-name', {
  valid: [
    '<button><Trash /> 삭제</button>',
    '<button :aria-label="name"><Trash /></button>',
    '<button>{{ label }}</button><button><slot /></button><button v-bind="$attrs" />',
    '<a href="/"><img alt="Home"></a><a id="top" />',
    '<button><svg><title>Close</title></svg></button>',
    '<RouterLink to="/"><ProductName /></RouterLink><Button icon="x" />',
    '<label>Name <input></label><input :id="id"><FormField><input></FormField>',
  ].map(markup),
  invalid: {
    control: [
      '<button><svg><path /></svg></button>',
      '<button>×</button>',
      '<button aria-label=""><i class="fa fa-trash" /></button>',
      '<button><Trash /></button>',
      '<a href="/"><img alt=""><span aria-hidden="true">x</span></a>',
      '<RouterLink to="/"><HomeIcon /></RouterLink>',
      '<div role="button"><icon-close /></div>',
    ].map(markup),
    input: [markup('<p><input placeholder="Name"></p>')],
  },
})
