import { expect, test } from 'vitest';
import { APP, check } from './check.js';

const SCRIPT = { ...APP, 'src/main.ts': 'export {};', 'src/old.ts': 'export function old() {} // dead file' };
const PYTHON = { 'main.py': 'import shop.cart', 'shop/__init__.py': '', 'shop/cart.py': '' };
const CRATE = { 'Cargo.toml': '[package]\nname = "app"\nedition = "2021"' };
const MODULE = { 'go.mod': 'module example.com/app\nrequire example.org/engine v1.0.0' };
const loaded = 'export function run() {} // doubtful file';

test.each([
  ['src/app.css', '@plugin "./ui/hook.js";'],
  ['views/page.blade.php', "@vite(['src/ui/hook.js'])"],
  ['plugin.xml', '<js-module src="src/ui/hook.js"/>'],
  ['Host.java', '// src/old.ts\nclass Host { String script = "ui/hook.js"; }'],
  ['bin/build', '#!/bin/sh\nnode src/ui/hook.js'],
  ['docs/guide.md', 'See src/old.ts.\n\n<<< @/src/ui/hook.js'],
  ['docs/guide.rst', 'See src/old.ts.\n\n.. literalinclude:: ../src/ui/hook.js'],
  ['src/main.rs', 'fn main() { include_str!("ui/hook.js"); }'],
  ['main.go', 'package main\n//go:embed src/ui\nvar files string\nfunc main() {}'],
  ['check.py', 'print(glob("src/ui/*.js"), glob("src/*.ts"))'],
])('a script that %s names', async (path, text) => {
  const { dead_code } = await check({ ...SCRIPT, 'src/ui/hook.js': loaded, [path]: text });
  expect(dead_code.find(({ file }) => file === 'src/ui/hook.js').reasons.join()).toContain(path);
});

test.each(
  Object.entries({
    'a coverage report names files without using them': {
      ...SCRIPT,
      'report.xml': '<?xml version="1.0"?>\n<coverage><class filename="src/old.ts"/></coverage>',
    },
    'source that is imported as text': {
      ...SCRIPT,
      'src/main.ts': `import text from './demo.ts?raw'; console.log(text);`,
      'src/demo.ts': 'export {};\nfunction shown() {} // doubtful',
    },
    'folders that a loader is given, and routes': {
      ...SCRIPT,
      'package.json': '{ "name": "app", "private": true, "tool": { "commands": "./dist/cmds" } }',
      'src/main.ts': `load(join(here, 'http'), 'dist/subscribers/**/*.js');`,
      'src/http/users/list.ts': loaded,
      'src/subscribers/audit.ts': loaded,
      'src/cmds/hello.ts': loaded,
      'src/screens/[slug].tsx': loaded,
    },
    'Python that other languages and build files import': {
      ...PYTHON,
      'shop/cart.py': 'def _rebuild(): pass # doubtful\ndef _forgotten(): pass # dead',
      'ext/cart.c': 'f = PyObject_GetAttrString(PyImport_ImportModule("shop.cart"), "_rebuild");',
      'shop/_errors.py': 'class Bad(Exception): pass # doubtful file',
      'src/lib.rs': 'pyo3::import_exception!(shop._errors, Bad);',
      'shop/_tables.py': 'ROWS = [] # doubtful file',
      'CMakeLists.txt': 'add_custom_command(COMMAND python -m shop._tables)',
      'shop/_server.py': 'def make(): pass',
      'api.Dockerfile': 'CMD uvicorn --factory shop._server:make',
    },
    'Python names in quoted types, type comments and code in strings': {
      ...PYTHON,
      'shop/cart.py': `
        class _Row: pass
        class _Key: pass
        class _entry: pass
        def _timed(): pass
        def _forgotten(): pass # dead
        rows = [] # type: list[_Row]
        index: "dict[_Key, _entry | Literal['none']]" = {}
        timeit("_timed()", setup="from shop.cart import _timed")`,
    },
    'a Python class whose body has an effect': {
      ...PYTHON,
      'shop/cart.py': 'KINDS = []\nclass _Gift:\n    KINDS.append("gift")\nclass _Old: # dead\n    size = len(KINDS)',
    },
    "behave's hooks, and a project template": {
      ...PYTHON,
      'features/environment.py': 'def before_all(context): pass',
      '{{cookiecutter.name}}/app.py': 'def _example(): pass',
    },
    'Go that generators read': {
      ...MODULE,
      'main.go': `
        package main
        //go:generate stringer -type=color
        type color int
        type failure struct{}
        // @Failure 400 {object} failure "forgotten"
        // @Router /orders [get]
        func documented() {}
        // swagger:response ok
        type success struct{}
        func forgotten() {} // dead
        func main() {}`,
      'wire.go': '//go:build wireinject\n\npackage main\nfunc inject() {}',
    },
    "a Go value that is returned as a library's interface": {
      ...MODULE,
      'main.go': `
        package main
        import "example.org/engine"
        type reader struct{}
        func (reader) Supports() {}
        func (reader) leftover() {} // dead
        type plain struct{}
        func (plain) Unused() {} // doubtful
        func open() (engine.Reader, error) { return &reader{}, nil }
        func create() *plain { return &plain{} }
        func main() { open(); create() }`,
    },
    'a Go method that a computed name may pick': {
      ...MODULE,
      'main.go': `
        package main
        import ("os"; "reflect")
        type arm struct{}
        func (arm) Raise() {}
        func (arm) lower() {} // dead
        func main() { reflect.ValueOf(arm{}).MethodByName(os.Args[1]) }`,
    },
    'Rust that a bridge or a macro names': {
      ...CRATE,
      'src/main.rs': `
        #[cxx::bridge]
        mod ffi { extern "Rust" { fn from_cpp(); } }
        fn from_cpp() {}
        fn get_size() {} // doubtful
        fn helper() {}
        fn forgotten() {} // dead
        macro_rules! read { ($field:ident) => { paste::paste! { [<get_ $field>]() } } }
        fn main() { read!(size); "crate::helper()".parse::<TokenStream>(); }`,
    },
  }),
)('%s', (_, files) => check(files));
