import { expect, test } from 'vitest';
import { check } from './check.js';

const cargo = (name, rest = '') => `[package]\nname = "${name}"\nedition = "2021"\n${rest}\n`;
const pair = 'pub fn used() {}\npub fn unused() {} // dead\n';
const listed = async (files) => (await check({ 'Cargo.toml': cargo('app'), ...files })).unresolved;

test.each([
  'fn main() { enum Light { On } use Light::*; drop(On); }',
  'fn main() { use Light::{On as Lit}; drop(Lit); enum Light { On } }',
  'fn main() { enum Light { On } let f = || { use Light::On; On }; f(); }',
  'enum light { On }\nuse light::*;\nfn main() { drop(On); }',
  'fn main() { use m::f; f(); n::g(); mod m { pub fn f() {} } mod n { pub fn g() {} } }',
  'fn main() { mod m { pub enum E { A } pub fn f() {} } use m::{*, E::*}; f(); drop(A); }',
  'mod a { pub fn run() {} }\nfn run() {}\nfn main() { run(); { use a::*; run(); } }',
  'mod a { pub fn run() {} }\nfn main() { let run = 1; { use a::run; run(); } }',
  'mod a { pub fn run() {} }\nfn main() { fn run() {} run(); { run(); use a::run; } }',
  'mod a { pub fn run() {} }\nfn main() { fn run() {} run(); { use a::*; run(); } }',
  'mod a { pub mod b { pub fn f() {} } }\nmod b {}\nfn main() { use a::*; use b::f; f(); }',
  'fn main() { inner(); fn inner() { Unit; } struct Unit; }',
  'fn main() { let x = make(); let Unit = x; match x { Other => {} } } struct Unit; struct Other;',
  'struct A; const _: () = { fn help() {} impl Drop for A { fn drop(&mut self) { help() } } }; fn main() { A; }',
  'fn main() { fn help() {} macro_rules! go { () => { help() } } go!(); }',
  'extern crate self as app;\nmod a { pub fn f() { app::g() } }\nfn g() {}\nfn main() { a::f() }',
  'enum E { A } type Same = E; fn main() { Same::A; }',
  'mod r#type { pub fn r#fn() {} } use r#type::r#fn as r#go; fn main() { r#go() }',
  'fn size() -> u8 { 1 } enum E { A = size() } fn main() { E::A; }',
  'struct S; impl S { const fn n() -> usize { 1 } } fn main() { let _: [u8; S::n()]; }',
  'fn main() { #[cfg(unix)] let f = || 1; #[cfg(windows)] let f = || 2; f(); }',
  'struct A; struct B; impl A { fn go(&self) {} } impl B { fn go(&self) {} }\nfn f(a: A, b: B) { #[cfg(unix)] let x = a; #[cfg(windows)] let x = b; x.go(); }\nfn main() { f(A, B) }',
  'fn start() {} core::arch::global_asm!("call {}", sym start); fn main() {}',
])('%s', async (text) => expect(await listed({ 'src/main.rs': `${text}\nfn spare() {} // dead\n` })).toEqual([]));

const LIBRARY = {
  'parts/Cargo.toml': cargo('inner-lib', '[lib]\nname = "inner"\npath = "code/top.rs"'),
  'parts/code/top.rs': 'pub mod a;\npub fn first() {}',
  'parts/code/a.rs': pair,
  'other/Cargo.toml': cargo('other', '[dependencies]\ninner-lib = { path = "../parts" }'),
  'other/src/main.rs': 'fn main() { inner::first() }',
};

test.each(
  Object.entries({
    '#[path] on inline modules': {
      'src/main.rs': 'mod a; fn main() { a::os::b::used(); a::c::d::used(); a::f(); }',
      'src/a.rs': `
        #[cfg_attr(unix, path = "unix")] #[cfg_attr(windows, path = "win")] pub mod os { pub mod b; }
        pub mod c { #[path = "x\\\\y.rs"] pub mod d; }
        pub fn f() { #[path = "local.rs"] mod e; e::used(); }`,
      'src/unix/b.rs': pair,
      'src/win/b.rs': pair,
      'src/a/c/x/y.rs': pair,
      'src/local.rs': pair,
    },
    'files that a string names': {
      'src/main.rs': `
        include!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/table.rs"));
        macro_rules! platform { () => { #[path = "sys/linux.rs"] mod imp; } }
        fn main() { include_str!("starter/mod.rs"); }`,
      'build.rs': 'fn main() { read("src/schema.rs"); }',
      Makefile: 'tool:\n\trustc --crate-type lib $(ROOT)/src/plugin.rs',
      ...Object.fromEntries(
        ['table', 'sys/linux', 'starter/mod', 'schema', 'plugin'].map((name) => [`src/${name}.rs`, 'fn a() {}']),
      ),
      'src/orphan.rs': 'fn a() {} // dead file',
    },
    'the 2015 edition': {
      'Cargo.toml': '[package]\nname = "app"\n',
      'src/main.rs': 'mod util; mod a { mod util {} use util::used; pub fn f() { used() } } fn main() { a::f() }',
      'src/util.rs': pair,
    },
    'extern crate under another name': {
      ...LIBRARY,
      'src/main.rs': 'extern crate inner as x; mod m { use x::a::used; pub fn f() { used() } } fn main() { m::f() }',
    },
    'a dependency that is renamed in a workspace elsewhere': {
      ...LIBRARY,
      'Cargo.toml': cargo('app', 'workspace = "top"\n[target."cfg(unix)".dependencies]\nmy-x.workspace = true'),
      'top/Cargo.toml': '[workspace.dependencies]\nmy-x = { package = "inner-lib", path = "../parts" }',
      'src/main.rs': 'fn main() { my_x::a::used() }',
    },
    'a target outside the folder of its package': {
      ...LIBRARY,
      'cli/Cargo.toml': cargo(
        'cli',
        '[[bin]]\nname = "c"\npath = "../shared/c.rs"\n[dependencies]\nx = { package = "inner-lib", path = "../parts" }',
      ),
      'shared/c.rs': 'fn main() { x::a::used() }',
    },
    'a crate that no manifest declares': { ...LIBRARY, 'src/main.rs': 'use x::a::used; fn main() { used() }' },
    'a doc test': {
      ...LIBRARY,
      'parts/code/a.rs': `
        /// \`\`\`
        /// inner::a::sample();
        /// \`\`\`
        /// \`\`\`text
        /// unused
        /// \`\`\`
        pub const A: u8 = 1;
        pub fn sample() {} // doubtful
        pub fn unused() {} // dead`,
    },
  }),
)('%s', async (_, files) => expect(await listed(files)).toEqual([]));

test('a mod whose file is not there may use its parent, and may mean a file of its name', async () =>
  expect(
    await listed({
      'src/main.rs': 'mod a; mod made; fn main() {}\nfn help() {} // doubtful',
      'src/a.rs': 'fn unused() {} // dead',
      'src/linked/made.rs': 'fn b() {}',
    }),
  ).toEqual(['mod made']));

test('a use that starts with the folder of a crate is listed', async () =>
  expect(
    await listed({
      ...LIBRARY,
      'parts/code/a.rs': 'pub fn used() {}',
      'src/main.rs': 'use parts::a::used; fn main() { used() }',
    }),
  ).toEqual(['parts']));
