import { describe, test } from 'vitest';
import { APP, check } from './check.js';

const manifest = (fields) => JSON.stringify({ name: 'app', private: true, ...fields });
const pair = `
  export function used() {}
  export function unused() {} // dead`;

const CASES = {
  'names and scopes': {
    'recursion and clusters': {
      'src/main.ts': `
        function live() {}
        function loop(n) { return loop(n - 1); } // dead
        function ping() { pong(); } // dead
        function pong() { ping(); } // dead
        live();`,
    },
    'a parameter or a local hides a function': {
      'src/main.ts': `
        function a() {} // dead
        function b() {} // dead
        function c() {}
        function run(a) { const b = 1; { let c; } return a() + b + c(); }
        export default run;`,
    },
    'an import alone is no use': { 'src/main.ts': `import { used as u, unused } from './a'; u();`, 'src/a.ts': pair },
    'functions as values': {
      'src/main.ts': `
        import { a, b, c } from './a';
        const listeners = [a]; addEventListener('x', b); export const table = { c, listeners };`,
      'src/a.ts': `
        export function a() {}
        export const b = () => {};
        export const c = function () {};
        export const d = () => {}; // dead`,
    },
    'a namespace import, used by member or passed on': {
      'src/main.ts': `import * as a from './a'; import * as b from './b'; import * as c from './c'; a.used(); console.log(b); c[key]();`,
      'src/a.ts': pair,
      'src/b.ts': 'export function any() {}',
      'src/c.ts': 'export function any() {}',
    },
    'barrels that rename, nest and loop': {
      'src/main.ts': `import { first, group, third } from './barrel'; first(); group.used(); third();`,
      'src/barrel/index.ts': `export { used as first, unused } from '../a'; export * as group from '../b'; export * from './more';`,
      'src/barrel/more.ts': `export * from './index'; export { default as third } from '../c';`,
      'src/a.ts': pair,
      'src/b.ts': pair,
      'src/c.ts': 'export default function () {}',
    },
    JSX: {
      'src/main.tsx': `import { Button, Form } from './ui'; import * as Ui from './ui'; render(<div><Button /><Ui.Panel /></div>);`,
      'src/ui.tsx': `
        export const Button = memo(() => <b />);
        export function Panel() {}
        export const Form = forwardRef(() => <form />); // dead
        export function div() {} // dead`,
    },
    'TypeScript namespaces, types and overloads': {
      'src/main.ts': `import type { Shape } from './types'; import { Tools, over } from './a'; let s: Shape; Tools.used(); over(1);`,
      'src/types.ts': 'export interface Shape { size: number }',
      'src/global.ts': 'declare global { interface Window { x: 1 } }\nexport {};',
      'src/env.d.ts': 'declare class Ambient {}',
      'src/a.ts': `
        export namespace Tools {
          export function used() {}
          export function unused() {} // dead
        }
        export function over(a: string): void;
        export function over(a: number): void;
        export function over(a) {}`,
    },
    'files that nothing imports': {
      'src/main.ts': `import './effect';`,
      'src/effect.ts': 'console.log(1);',
      'src/old.ts': `import { older } from './older'; export const old = () => older(); // dead file`,
      'src/older.ts': 'export function older() {} // dead file',
    },
  },
  idioms: {
    'classes that register themselves, or are handed to a library': {
      'src/main.ts': `
        import { use } from 'library';
        class Element { static { customElements.define('x-a', this); } }
        class Entry { static id = registry.add(Entry); }
        class Plugin { install() {} }
        class Traps { ownKeys() {} }
        use(new Plugin()); new Proxy({}, new Traps());`,
    },
    'what only describes a component': {
      'src/main.tsx': `
        /** @jsx h */
        import { h } from './h';
        const Old = () => <b />; // dead
        Old.displayName = 'Old';`,
      'src/h.ts': 'export function h() {}',
    },
    'a typed callback of import(), a local type, and JSDoc': {
      'src/main.ts': `import './b.js'; import { used } from './c'; import('./a').then((a: any) => a.used()); { type used = 1; used(); }`,
      'src/a.ts': pair,
      'src/c.ts': pair,
      'src/b.js': `/** @import { Shape } from './shape.js' */\n/** @param {Shape} shape */\nconsole.log(1);`,
      'src/shape.js': 'export class Shape {}',
    },
    'globs, and aliases with a bare name': {
      'src/main.ts': `import { used } from 'helpers/a'; used(); connect(__dirname + '/**/*.entity{.ts,.js}'); import.meta.glob('./pages/[a-z]*.(js|ts)');`,
      'src/lib/tools/a.ts': pair,
      'src/users/user.entity.ts': 'export class User {}',
      'src/pages/a.ts': 'export default 1;',
    },
    'a computed import leaves files in doubt': {
      'src/main.ts': `if (name === 'config') await import(name);`,
      'src/config/a.ts': 'export {};',
      'src/old.ts': 'export const old = 1; // doubtful file',
    },
  },
  CommonJS: {
    'a sibling through this, above the exports': {
      'index.js': `require('./a').start();`,
      'a.js': 'function start() { this.stop(); }\nfunction stop() {}\nmodule.exports = { start, stop };',
    },
    'an object of exports': {
      'index.js': `const lib = require('./lib'); const { b: renamed } = require('./lib'); lib.a(); renamed(); require('./lib').c();`,
      'lib.js': `
        function a() {}
        function unused() {} // dead
        module.exports = { a, unused, b() {}, c: () => {} };`,
    },
    'a whole export, and a sibling through this': {
      'index.js': `const Job = require('./job'); new Job().run(); require('./self').a();`,
      'job.js': `
        class Job {
          run() {}
          #idle() {} // dead
        }
        module.exports = Job;`,
      'self.js': `
        exports.a = function () { this.b(); exports.c(); };
        exports.b = function () {};
        exports.c = function () {};
        exports.d = function () {}; // dead`,
    },
    'passed on, and imported as ESM': {
      'index.mjs': `import lib, { used } from './outer.cjs'; used(); lib.other();`,
      'outer.cjs': `module.exports = require('./inner.cjs');`,
      'inner.cjs': `
        exports.used = () => {};
        exports.other = () => {};
        exports.unused = () => {}; // dead`,
    },
    'spread into the exports': {
      'index.js': `require('./all').a();`,
      'all.js': `module.exports = { ...require('./a') };`,
      'a.js': 'exports.a = () => {};',
    },
  },
  methods: {
    "the receiver's type tells namesakes apart": {
      'src/main.ts': `
        class Cat { speak() {} }
        class Dog {
          speak() {} // doubtful
          fetch() {}
        }
        class Home { pet = new Cat(); constructor(private dog: Dog) {} wake() { this.pet.speak(); this.dog.fetch(); } }
        new Home(new Dog()).wake();`,
    },
    'an unknown receiver keeps every candidate of a live class': {
      'src/main.ts': `
        class Cat { speak() {} }
        class Dog { speak() {} }
        class Bird { speak() {} } // dead
        for (const pet of [new Cat(), new Dog()]) pet.speak();`,
    },
    'overrides, super and unseen bases': {
      'src/main.ts': `
        import { Base } from 'library';
        abstract class Shape { abstract area(): number; show() { this.edge(); } edge() {} }
        class Square extends Shape { area() { return 1; } edge() { super.edge(); } }
        class Widget extends Base {
          onPaint() {}
          private helper() {} // dead
        }
        new Square().show(); new Widget();`,
    },
    'accessors, protocols and computed names': {
      'src/main.ts': `
        class Visitor {
          get size() { return 1; }
          toJSON() {}
          *[Symbol.iterator]() {}
          visit(node) { this['visit' + node.type](); }
          visitCall() {}
          private leave() {} // dead
        }
        const visitor = new Visitor(); visitor.visit(visitor.size);`,
    },
    'a field that is set from outside': {
      'src/main.js': `
        class Plain { send() {} }
        class Secure { send() {} }
        class Client { constructor() { this.wire = new Plain(); } run() { this.wire.send(); } }
        const client = new Client(); client.wire = new Secure(); client.run(); export {};`,
    },
  },
  resolution: {
    'paths through extends, with comments, and .js for .ts': {
      'configs/tsconfig.base.json':
        '{ /* shared */ "compilerOptions": { "paths": { "@lib/*": ["../src/lib/*"], }, }, }',
      'tsconfig.json': '{ "extends": "./configs/tsconfig.base" }',
      'src/main.ts': `import { used } from '@lib/a.js'; used();`,
      'src/lib/a.ts': pair,
      'src/other/a.ts': 'export function used() {} // dead file',
    },
    'a base config of any name': {
      'base.json': '{ "compilerOptions": { "paths": { "lib/*": ["./modules/shared/*"] } } }',
      'tsconfig.json': '{ "extends": "./base.json" }',
      'src/main.ts': `import { used } from 'lib/a'; used();`,
      'modules/shared/a.ts': pair,
    },
    'package imports and a bundler alias': {
      'package.json': manifest({ imports: { '#util/*': { node: './dist/util/*.js' } } }),
      'src/main.ts': `import { used } from '#util/a'; import * as b from '@/deep/b'; used(); b.used();`,
      'src/util/a.ts': pair,
      'src/deep/b.ts': pair,
    },
    'workspaces whose entry points name dist': {
      'package.json': manifest({ workspaces: ['packages/*'] }),
      'packages/cli/package.json': manifest({ name: 'cli', bin: { x: 'dist/run.js' } }),
      'packages/cli/src/run.ts': `import { a } from '@x/lib'; import { used } from '@x/lib/extra'; a(); used();`,
      'packages/lib/package.json': manifest({
        name: '@x/lib',
        exports: { '.': { import: './dist/esm/index.mjs' }, './extra': './dist/more.js' },
      }),
      'packages/lib/src/index.ts': `
        export function a() {}
        export function b() {} // doubtful`,
      'packages/lib/src/more.ts': 'export function used() {}',
      'packages/lib/src/stray.ts': 'export function stray() {} // dead file',
    },
    "a library's surface": {
      'package.json': '{ "name": "lib", "exports": { ".": "./dist/api.js", "./parts/*": "./dist/parts/*.js" } }',
      'src/api.ts': `export { Client } from './client';`,
      'src/parts/one.ts': 'export function one() {}',
      'src/client.ts': `
        export class Client {
          get() {}
          protected hook() {}
          private old() {} // dead
        }
        export function internal() {} // dead`,
    },
    'dynamic imports': {
      'src/main.ts': `
        const { used } = await import('./a'); used();
        lazy(() => import('./Page')); import(\`./locales/\${name}.js\`); import.meta.glob('./pages/**/*.tsx');`,
      'src/a.ts': pair,
      'src/Page.tsx': 'export default function Page() {}',
      'src/locales/en.ts': 'export function greet() {}',
      'src/pages/a/b.tsx': 'export default function B() {}',
    },
    'folders that are loaded whole': {
      'index.js': `for (const file of readdirSync(join(__dirname, 'plugins'))) require(join(base, file)); orm.autoload('./src/models');`,
      'plugins/a.js': 'exports.setup = () => {};',
      'src/models/user.js': 'module.exports = class User { toRow() {} };',
    },
  },
  'other files': {
    Vue: {
      'src/main.ts': `import App from './App.vue'; mount(App);`,
      'src/App.vue': `
        <script setup>
        import MyButton from './MyButton.vue';
        import { used, unused } from './a';
        function onClick() {}
        function stale() {} // dead
        </script>
        <template><my-button @click="onClick">{{ used() }}</my-button></template>`,
      'src/MyButton.vue': '<template><button /></template>',
      'src/a.ts': pair,
    },
    Svelte: {
      'src/main.ts': `import App from './App.svelte'; new App();`,
      'src/App.svelte': `<script>import { used } from './a'; export function forParents() {}</script>\n<p>{used()}</p>`,
      'src/a.ts': pair,
    },
    'Astro, MDX and HTML': {
      'src/pages/index.astro': `---\nimport { used } from '../a';\n---\n{used()}`,
      'docs/page.mdx': `import Chart from '../src/Chart';\n\n<Chart />`,
      'index.html': '<script type="module" src="/src/boot.ts"></script>',
      'src/boot.ts': 'export {};',
      'src/a.ts': pair,
      'src/Chart.tsx': 'export default function Chart() {}',
    },
    'scripts, config files and a report of ours': {
      'package.json': manifest({ scripts: { start: 'tsx src/serve.ts', lint: 'eslint "src/**/*.ts"' } }),
      'serverless.yml': 'functions:\n  a:\n    handler: src/lambda.handle',
      'report.json': '{ "debtmap_version": "1", "file": "src/old.ts" }',
      'vite.config.ts': `import { used } from './src/a'; export default { plugins: [used()], test: { setupFiles: './src/prepare.ts' } };`,
      'src/serve.ts': 'export {};',
      'src/lambda.ts': 'export function handle() {}',
      'src/prepare.ts': 'export {};',
      'src/a.ts': pair,
      'src/old.ts': 'export const old = 1; // dead file',
    },
  },
  frameworks: {
    'Next.js': {
      'package.json': manifest({ dependencies: { next: '15' } }),
      'app/shop/page.tsx': 'export default function Page() {}\nexport function generateMetadata() {}',
      'pages/api/a.ts': 'export default function handler() {}',
      'middleware.ts': 'export function middleware() {}',
      'app/shop/Unused.tsx': 'export function Unused() {} // dead file',
    },
    'Nuxt, SvelteKit and Remix, each in its own package': {
      'a/package.json': manifest({ dependencies: { nuxt: '3' } }),
      'a/composables/useThing.ts': 'export function useThing() {}',
      'b/package.json': manifest({ devDependencies: { '@sveltejs/kit': '2' } }),
      'b/src/routes/+page.server.ts': `import { used } from '$lib/a'; export function load() { used(); }`,
      'b/src/lib/a.ts': pair,
      'b/src/composables/x.ts': 'export function x() {} // dead file',
      'c/package.json': manifest({ dependencies: { '@remix-run/node': '2' } }),
      'c/app/routes/_index.tsx': 'export function loader() {}',
    },
    'Angular and NestJS': {
      'package.json': manifest({ dependencies: { '@angular/core': '19', '@nestjs/common': '11' } }),
      'src/main.ts': `import { View, Api } from './parts'; bootstrap(View, Api);`,
      'src/view.html': '<button (click)="save()"></button>',
      'src/parts.ts': `
        @Component({ templateUrl: './view.html', template: '<a (click)="open()">{{ title() }}</a>' })
        export class View {
          ngOnInit() {}
          save() {}
          open() {}
          title() {}
          private stale() {} // dead
        }
        @Controller() export class Api { @Get() list() {} onModuleInit() {} }`,
    },
    'what is taken from a module that a runner or a computed name loads': {
      'src/main.ts': `
        import './paths';
        const { setBase } = await runner.import('$app/paths');
        const built = await import(location);
        setBase(built.setAssets());`,
      'src/paths.ts': `
        export function setBase() {}
        export function setAssets() {}
        export function stale() {} // dead`,
    },
    'a file that only tests import, and tests of types': {
      'src/main.ts': 'function require(name) {}\nrequire("fs");',
      'src/paths.ts': 'export function resolve() {}\nexport function match() {} // doubtful',
      'src/paths.test.ts': `import { resolve } from './paths'; test('a', () => resolve());`,
      'src/reply.tst.ts': 'async function handler(reply: Reply) { reply.code(200); }',
    },
    'hooks that a config names under the name of the package, and a folder of type tests': {
      'hooks.json': '{ "shutdown": "app/src/db" }',
      'src/main.ts': 'export {};',
      'src/db.ts': 'export function shutdown() {}',
      'test/module/typings/index.ts': 'function accepts(options: Options) {}',
    },
    'mocking a file uses none of its exports': {
      'src/main.ts': `import { used } from './url'; used();`,
      'src/url.ts': 'export function used() {}\nexport function stale() {} // dead',
      'src/main.test.ts': `vi.mock('./url', () => ({ used: vi.fn() }));`,
    },
    'Vue layouts and Eleventy data': {
      'package.json':
        '{ "private": true, "devDependencies": { "vite-plugin-vue-layouts": "1", "@11ty/eleventy": "3" } }',
      'src/main.ts': 'export {};',
      'src/layouts/empty.vue': '<template><slot /></template>',
      'src/_data/site.js': 'export default {};',
    },
    'Storybook and tests': {
      'src/main.ts': 'export {};',
      'src/Button.tsx': 'export function Button() {}',
      'src/Button.stories.tsx': `import { Button } from './Button'; export const Plain = () => <Button />;`,
      'src/a.test.ts': `
        function helper() {}
        function forgotten() {} // dead
        test('a', () => helper());`,
    },
  },
};

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  test.each(Object.entries(cases))('%s', (_, files) => check({ ...APP, ...files }));
});

test('a class whose static initializer calls something runs when its file loads', () =>
  check({
    'package.json': '{ "private": true, "main": "main.js" }',
    'main.js': `
      class Registered { static id = register('a'); }
      class Plain { static id = Symbol('b'); } // dead
      function register(name) { console.log(name); }
      export {};`,
  }));

test("a Semgrep rule's target is test input", () =>
  check({
    'package.json': '{ "private": true, "main": "main.js" }',
    'main.js': 'console.log(1);',
    'rules/no-eval.js': 'function bad(text) {\n  // ruleid: no-eval\n  run(text);\n}\nexport {};',
  }));
