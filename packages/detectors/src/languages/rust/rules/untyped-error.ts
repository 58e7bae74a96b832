import type { LanguageRule } from '../../../built-in.js';
import { atHeader, dotted, quoted } from '../../../syntax/nodes.js';
import { isBuildScript } from '../library.js';

export const untypedError: LanguageRule = {
  id: 'untyped-error',
  summary: 'A public function that fails with a `String` or a `Box<dyn Error>`',
  reason: 'Callers cannot match on what went wrong.',
  fix: 'Return an error type of your own',
  exemptions: [
    'Functions that are not `pub`, `main`, and methods whose signature a trait sets',
    'Programs, in `main.rs` or `bin`',
  ],
  group: 'propagation',
  severity: 'low',
  grouping: 'by-file',
  examples: {
    firing: [
      'pub fn open(name: &str) -> Result<Store, String> {\n    Ok(Store)\n}',
      'pub fn open() -> Result<Store, Box<dyn std::error::Error>> { Ok(Store) }',
    ],
    silent: ['pub fn open(name: &str) -> Result<Store, StoreError> {\n    Ok(Store)\n}'],
  },
  visit: {
    function(node, context) {
      const { returnType: type, visibility, name } = node;
      const error = type?.kind === 'type' && /Result$/.test(dotted(type)) ? type.parts[2] : undefined;
      const isProgram = name === 'main' || isBuildScript(context) || /(?:^|\/)(?:main\.rs$|bin\/)/.test(context.path);
      if (!error || visibility !== 'public' || isProgram) return;
      if (/^(?:String|&(?:'\w+ )?str|Box<dyn (?:\w+::)*Error\b.*)$/s.test(context.textOf(error)))
        context.report(atHeader(node), `It fails with ${quoted(context, error)}, which callers cannot match on`);
    },
  },
};
