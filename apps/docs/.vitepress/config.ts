import { slug } from 'github-slugger'
import { defineConfig, type Plugin } from 'vitepress'
import llms from 'vitepress-plugin-llms'
import { root, sidebar } from './sidebar.ts'

const notPages = [
  '**/{node_modules,dist,test,test-results,playwright-report}/**',
  '**/CHANGELOG.md',
  // The sources of the shop's own pages.
  'apps/demo/rules/**',
]

const llmsText = llms({
  ignoreFiles: notPages,
  excludeUnnecessaryFiles: false,
  injectLLMHint: false,
})

export default defineConfig({
  title: 'Seawall',
  description: 'TypeScript packages that stand between a Vue app and its APIs.',
  // GitHub Pages serves a project under its name.
  base: process.env.DOCS_BASE ?? '/',
  srcDir: root,
  srcExclude: notPages,
  outDir: 'dist',
  cacheDir: 'node_modules/.vitepress',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  rewrites: { 'README.md': 'index.md' },
  // The address of the demo on the reader's machine.
  ignoreDeadLinks: 'localhostLinks',
  // The same anchors as on GitHub and npm, where the pages are also read.
  markdown: { anchor: { slugify: (heading) => slug(heading) } },
  themeConfig: {
    nav: [
      { text: 'Getting started', link: '/docs/getting-started' },
      { text: 'Troubleshooting', link: '/docs/troubleshooting' },
    ],
    sidebar,
    outline: [2, 3],
    search: { provider: 'local' },
  },
  // The plugin's types are those of a later Vite than VitePress has.
  vite: { plugins: [llmsText as unknown as Plugin[]] },
})
