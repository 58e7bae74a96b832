import { test } from 'vitest';
import { check } from './check.js';

const cargo = (name, rest = 'publish = false') => `[package]\nname = "${name}"\nversion = "0.1.0"\n${rest}\n`;
const pair = `
  pub fn used() {}
  pub fn unused() {} // dead`;

const CASES = {
  'what a format string captures': {
    'src/main.rs': `
      struct Warning;
      impl Display for Warning { fn fmt(&self) {} }
      struct Marker;
      struct Spare; // dead
      fn main() { eprintln!("{Warning}: Spare {Marker:?}"); }`,
  },
  'types that are used without being named': {
    'src/main.rs': `
      enum Side { Left }
      #[derive(Builder)] struct Options {}
      struct Circle;
      #[typetag::serde] impl Shape for Circle {}
      fn main() { use Side::*; draw(Left, OptionsBuilder::default()); }`,
  },
  'the methods of a type that a macro declares': {
    'src/main.rs': `
      macro_rules! make { () => { pub enum Made { A } } }
      make!();
      trait Build { fn build(); }
      impl Made { fn helper() {} fn other() {} }
      impl Build for Made { fn build() { Self::helper() } }
      fn main() { <Made as Build>::build(); Made::other(); }`,
  },
  'what generated code that is included may call': {
    'src/main.rs': 'mod table; mod other; fn main() {}',
    'src/table.rs': `
      include!(concat!(env!("OUT_DIR"), "/table.rs"));
      fn entry() {}`,
    'src/other.rs': 'fn unused() {} // dead',
  },
  'the mod tree, #[path] and use trees': {
    'src/main.rs': `
      mod a; mod deep; #[path = "elsewhere/x.rs"] mod moved;
      use crate::{a::used as first, deep::{self, inner::*}};
      fn main() { first(); used(); deep::run(); moved::used(); }`,
    'src/a.rs': pair,
    'src/deep/mod.rs': 'pub mod inner; pub fn run() { super::a::used(); self::inner::used(); }',
    'src/deep/inner.rs': pair,
    'src/elsewhere/x.rs': pair,
    'src/orphan.rs': 'pub fn lost() {} // dead file',
  },
  'a definition hides what a glob brings in': {
    'src/main.rs': `
      mod a {
          pub fn run() {} // dead
          pub fn other() {}
      }
      use a::*;
      fn run() {}
      fn value() {} // dead
      fn main() { let value = 1; run(); other(); drop(value); }`,
  },
  'methods by type, traits and dead types': {
    'src/main.rs': `
      struct Cat; struct Dog;
      impl Cat { fn new() -> Self { Cat } fn speak(&self) { Self::purr() } fn purr() {} }
      impl Dog {
          fn new() -> Self { Dog } // dead
          fn speak(&self) {} // dead
      }
      trait Named { fn name(&self); fn greet(&self) { self.name() }
          fn wave(&self) {} // dead
      }
      impl Named for Dog { fn name(&self) { label() } }
      impl std::fmt::Display for Cat { fn fmt(&self) {} }
      fn label() {}
      struct Bird; // dead
      impl Default for Bird { fn default() -> Self { Bird } }
      fn hail<T: Named>(pet: T) { T::greet(&pet) }
      fn main() { Cat::new().speak(); hail(Dog); }`,
  },
  'through Deref, beside a field of the same name': {
    'src/main.rs': `
      struct Inner; impl Inner { fn size(&self) {} fn open(&self) {} }
      struct Outer { size: u8, inner: Inner }
      fn run(outer: &Outer) { outer.size(); outer.open(); }
      fn main() { run(make()) }`,
  },
  'attributes, macros and every cfg': {
    'src/main.rs': `
      #[derive(Deserialize)]
      struct Config { #[serde(default = "port", with = "codec", rename = "stale")] port: u16 }
      fn port() {}
      fn stale() {} // dead
      mod codec { pub fn serialize() {} pub fn deserialize() {} }
      #[cfg(unix)] fn open() { unix() }
      #[cfg(windows)] fn open() { windows() }
      fn unix() {} fn windows() {} fn inside() {}
      #[no_mangle] pub extern "C" fn exported() {}
      #[unsafe(export_name = "x")] fn renamed() {}
      #[get("/")] fn route() {}
      #[allow(dead_code)] fn kept() {}
      #[inline] fn plain() {} // dead
      #[tokio::main] async fn main() { let _: Config; open(); log!({ "a": inside() }); }`,
  },
  'tests, also in macros and in their own files': {
    'src/main.rs': '#[cfg(test)] mod checks;\nfn main() {}',
    'src/checks.rs': `
      #[test] fn a() { help() }
      #[tokio::test] async fn b() {}
      quickcheck! { fn holds(a: u8) -> bool { true } }
      fn help() {}
      fn forgotten() {} // dead`,
    'tests/it.rs': 'mod common;\n#[test] fn c() { common::setup() }',
    'tests/common/mod.rs': 'pub fn setup() {}',
  },
  'pub items across a workspace': {
    'Cargo.toml': '[workspace]\nmembers = ["*"]\n[workspace.package]\npublish = false\n',
    'app/Cargo.toml': `${cargo('app')}[[bin]]\nname = "x"\npath = "start.rs"\n[dependencies]\nrenamed = { package = "inner-lib" }`,
    'app/start.rs': 'fn main() { renamed::used(); }',
    'app/build.rs': 'fn main() {}',
    'inner/Cargo.toml': cargo('inner-lib', 'publish.workspace = true'),
    'inner/src/lib.rs': 'mod a;\npub use a::{used, unused};',
    'inner/src/a.rs': pair,
    'open/Cargo.toml': cargo('open', ''),
    'open/src/lib.rs': `
      mod hidden {
          pub struct Client;
          impl Client {
              pub fn get(&self) {}
              pub(crate) fn internal(&self) {} // dead
          }
          pub(crate) fn stale() {} // dead
      }
      pub use hidden::Client;
      pub mod tools { pub fn tool() {} }`,
  },
};

test.each(Object.entries(CASES))('%s', (_, files) => check({ 'Cargo.toml': cargo('app'), ...files }));
