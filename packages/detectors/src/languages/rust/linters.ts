import type { Linter } from '../../suppression/linter.js';

/** The list of lints ends at a `reason`. What is allowed only in tests is not allowed in the product. */
const attribute = (opening: string): RegExp =>
  new RegExp(
    String.raw`${opening}\[\s*(?:cfg_attr\((?!\s*(?:(?:all|any)\(\s*)?test\b)[^\]]{0,200}?,\s*)?(?:allow|expect)\(\s*(\w[\w:,\s]*)`,
  );

const RUSTC_AND_CLIPPY: Linter = {
  forms: { attribute: attribute('#'), 'inner-attribute': attribute('#!') },
  blanket: /^(?:warnings|all)$/,
  checks: {
    complexity: 'cognitive_complexity cyclomatic_complexity',
    'deep-nesting': 'excessive_nesting',
    'long-function': 'too_many_lines',
    'long-parameter-list': 'too_many_arguments',
    'primitive-obsession': 'fn_params_excessive_bools',
    unwrap: 'unwrap_used unwrap_in_result',
    'vague-expect': 'expect_used',
    panic: 'panic panic_in_result_fn',
    'bare-unreachable': 'unreachable',
    'unfinished-code': 'todo unimplemented',
    'discarded-result': 'unused_must_use let_underscore_must_use',
    'discarded-ok': 'unused_result_ok',
    'dropped-future': 'unused_must_use let_underscore_future',
    'detached-task': 'let_underscore_future',
    'replaced-error': 'map_err_ignore',
  },
};

export const LINTERS = [RUSTC_AND_CLIPPY];
