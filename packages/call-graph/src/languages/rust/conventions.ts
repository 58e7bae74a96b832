import { stringsIn, tableAt } from '../../evidence/data.js';
import type { Conventions } from '../../graph/conventions.js';

const FOREIGN =
  'no_mangle|export_name|link_section|used|wasm_bindgen|napi|py(?:class|function|module)|uniffi|proc_macro\\w*';

export const rustConventions: Conventions = {
  family: 'rust',
  name: 'Rust',
  formats: {
    projectManifests: /^Cargo\.toml$/,
    workspaceMembersOf: ({ content }) => stringsIn(tableAt(content, 'workspace').members),
    otherSources: /\.lalrpop$/,
  },
  sources: /\.(?:rs|s)$/i,
  compiledTemplates: /\btemplates\/.*\.(?:html|j2|jinja2?)$/,
  testInput: /\/(?:ui|expand|fail|pass|compile[_-]\w+)\/.*\.rs$/i,
  importsSymbols: true,
  unloadedFileReason: 'No `mod` declaration brings it into a crate',
  hasExplicitMutation: true,
  // The compiler, too, takes a leading `_` to mean that it is unused on purpose.
  implicitFunctions: /^_/,
  // `write!` calls `write_fmt`.
  implicitMethods: /^_|^write_fmt$/,
  inertDecorators:
    /^(?:inline|cold|allow|warn|deny|forbid|expect|cfg\w*|feature|doc|must_use|deprecated|track_caller|repr|derive|non_exhaustive|target_feature|serde|(?:tracing\.)?instrument|async_recursion|(?:rustfmt|clippy)\.\w+)$/,
  inertBases: /(?:)/,
  hasTraits: true,
  overridable: [],
  frameworks: [
    {
      name: 'code in another language, or the compiler',

      hooks: [{ decorator: new RegExp(`^(?:(?:cfg_attr|unsafe)\\(.*\\b|\\w+\\.)?(?:${FOREIGN})\\b`) }],
    },
  ],
  tools: [
    {
      name: 'cargo test',
      hooks: [{ decorator: /^(?:cfg_attr\(.+, |[\w.]+[._])?(?:test|bench)\b/, kind: 'function', isDependent: true }],
    },
  ],
};
