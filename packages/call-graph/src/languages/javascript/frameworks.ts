import type { Framework, Hook } from '../../graph/conventions.js';

/** Files by their path without the extension, in the project's folder or in `src`. */
const files = (...stems: string[]): Hook[] => [
  { file: new RegExp(`^(?:src/)?(?:${stems.join('|')})\\.(?:[cm]?[jt]sx?|vue|svelte)$`) },
];
const anywhere = (...stems: string[]): Hook[] => files(`(?:.*/)?(?:${stems.join('|')})`);
const methods = (name: RegExp): Hook => ({ kind: 'method', name });

const NEXT_FILES =
  'page|layout|template|loading|error|global-error|(?:global-)?not-found|forbidden|unauthorized|default|route|sitemap|robots|manifest|(?:apple-)?icon\\d?|(?:opengraph|twitter)-image\\d?';

export const FRAMEWORKS: Framework[] = [
  {
    name: 'Next.js',
    enabledBy: /^next(?:\/|$)/,
    hooks: files(
      'pages/.*',
      `app/(?:.*/)?(?:${NEXT_FILES})`,
      'middleware(?:\\.\\w+)?|proxy|instrumentation(?:-client)?|mdx-components|i18n(?:/request)?',
    ),
  },
  {
    name: 'Nuxt',
    enabledBy: /^nuxt3?$|^@nuxt\/kit$/,
    hooks: files(
      '(?:app/|layers/[^/]+/(?:app/)?)?(?:app|error|router\\.options|(?:pages|layouts|components|composables|utils|middleware|plugins|modules|server|stores?|shared|runtime)/.*)',
    ),
  },
  {
    name: 'Nitro',
    enabledBy: /^nitro(?:pack)?$/,
    hooks: files('(?:server/)?(?:api|routes|middleware|plugins|utils|tasks)/.*'),
  },
  {
    name: 'SvelteKit',
    enabledBy: /^@sveltejs\/kit/,
    hooks: files(
      'routes/(?:.*/)?\\+[^/]*',
      'hooks(?:\\.client|\\.server)?',
      'params/.*',
      'service-worker(?:/index)?',
      'instrumentation\\.server',
    ),
  },
  {
    name: 'Remix or React Router',
    enabledBy: /^@remix-run\/|^@react-router\//,
    hooks: files('app/(?:root|routes|entry\\.(?:client|server)|routes/.*)'),
  },
  {
    name: 'Astro',
    enabledBy: /^astro$/,
    hooks: files('pages/.*', 'middleware(?:/index)?', 'content[./]config', 'actions/index'),
  },
  {
    name: 'a file-based router',
    enabledBy:
      /^@tanstack\/(?:\w+-)?(?:router|start)|^@solidjs\/start|qwik-city$|^(?:vite-plugin-pages|unplugin-vue-router|vike)$/,
    hooks: files('(?:routes|pages)/.*', 'router|app|root|entry[.-][\\w.-]+'),
  },
  {
    name: 'auto-imports',
    enabledBy: /^unplugin-(?:vue-components|auto-import)$/,
    hooks: files('(?:components|composables|stores)/.*'),
  },
  { name: 'Vue layouts', enabledBy: /^vite-plugin-vue-(?:meta-)?layouts/, hooks: files('layouts/.*') },
  { name: 'Eleventy', enabledBy: /^@11ty\//, hooks: anywhere('_data/.*', '[^/]*\\.11ty(?:data)?') },
  { name: 'Expo', enabledBy: /^expo(?:-router)?$/, hooks: files('App', 'app/.*') },
  { name: 'Gatsby', enabledBy: /^gatsby$/, hooks: files('gatsby-\\w+', '(?:pages|templates|api)/.*', 'html') },
  { name: 'Docusaurus', enabledBy: /^@docusaurus\//, hooks: files('(?:pages|theme)/.*', 'sidebars\\w*') },
  { name: 'Ember', enabledBy: /^ember-(?:source|cli)$/, hooks: files('(?:app|addon|config)/.*', 'ember-cli-build') },
  { name: 'Fastify', enabledBy: /^@fastify\/autoload$/, hooks: files('(?:routes|plugins)/.*') },
  { name: 'oclif', enabledBy: /^@oclif\//, hooks: files('(?:commands|hooks)/.*') },
  { name: 'Convex', enabledBy: /^convex$/, hooks: files('convex/.*') },
  {
    name: 'a serverless platform',
    enabledBy: /^@(?:vercel|netlify|cloudflare)\/|^(?:vercel|wrangler|netlify)(?:\.\w+)?$/,
    hooks: files('(?:api|functions|netlify)/.*'),
  },
  {
    name: 'NestJS',
    enabledBy: /^@nestjs\//,
    hooks: [
      ...files('main'),
      methods(
        /^(?:onModule(?:Init|Destroy)|(?:on|before)Application(?:Bootstrap|Shutdown)|canActivate|intercept|transform|catch|use|validate|configure)$/,
      ),
    ],
  },
  {
    name: 'Angular',
    enabledBy: /^@angular\//,
    hooks: [
      ...files('main(?:\\.server)?|polyfills|server|environments/.*'),
      methods(
        /^(?:ng[A-Z]\w+|transform|can[A-Z]\w+|resolve|intercept|writeValue|registerOn\w+|setDisabledState|validate)$/,
      ),
    ],
  },
];

export const TOOLS: Framework[] = [
  {
    name: 'React',
    hooks: [
      methods(
        /^(?:render|(?:UNSAFE_)?component(?:Did|Will)\w+|shouldComponentUpdate|getDerivedStateFrom\w+|getSnapshotBeforeUpdate|getInitialProps)$/,
      ),
    ],
  },
  { name: 'JSX', hooks: anywhere('jsx(?:-dev)?-runtime(?:/index)?') },
  { name: 'Storybook', hooks: anywhere('\\.storybook/.*', '[^/]*\\.stor(?:y|ies)') },
  {
    name: 'a test runner',
    hooks: anywhere(
      '__mocks__/.*',
      '(?:jest|vitest|test|global)[._-]?(?:[sS]etup|[tT]eardown)[\\w.-]*',
      'setup[._-]?(?:[tT]ests?|[jJ]est|Proxy)',
      'cypress/(?:support|plugins)/.*',
      '[^/]*\\.bench(?:mark)?',
    ),
  },
  {
    name: 'a tool, as its configuration',
    hooks: anywhere(
      '[^/]*\\.(?:config|conf|workspace|preset)(?:[.-][\\w.-]+)?',
      '\\.[^/]*',
      '\\.[\\w-]+/.*',
      '(?:[Gg]runt|[Gg]ulp|knex|danger|plop)file(?:\\.\\w+)?',
      '(?:webpack|rollup)\\.[\\w.-]+',
      'knip|wallaby|config-overrides',
    ),
  },
  { name: 'a migration tool', hooks: anywhere('\\w*migrations?/.*', 'seed(?:s|ers)?(?:/.*)?') },
  { name: 'a browser', hooks: files('(?:.*/)?(?:public|static|wwwroot)/.*', 'sw|service-?[wW]orker') },
];
