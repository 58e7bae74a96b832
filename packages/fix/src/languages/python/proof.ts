import { wordsIn } from '../../nodes.js';
import type { ProofTraits } from '../language.js';

const BUILT_INS =
  wordsIn(`abs aiter all anext any ascii assert bin bool breakpoint bytearray bytes callable chr classmethod compile
  complex copyright credits delattr dict dir divmod enumerate eval exec exit filter float format frozendict frozenset getattr
  globals hasattr hash help hex id input int isinstance issubclass iter len license list locals map max memoryview min next
  object oct open ord pow print property quit range repr reversed round set setattr slice sorted staticmethod str sum super
  tuple type vars zip Ellipsis NotImplemented GeneratorExit KeyboardInterrupt StopAsyncIteration StopIteration SystemExit`);
const MAYBE_BUILT_IN = /^__\w+__$|^[A-Z]\w*(?:Error|Warning)$|^(?:Base)?Exception(?:Group)?$|^Warning$/;

export const pythonProof: ProofTraits = {
  isBuiltIn: (name) => BUILT_INS.has(name) || (MAYBE_BUILT_IN.test(name) && undefined),
  hasNamedArguments: true,
  exportsScriptVariables: true,
  settingsFiles: /^(?:conftest\.py|(?:site|user)customize\.py|(?:pytest|tox)\.ini|setup\.(?:cfg|py)|pyproject\.toml)$/,
  installedFolders: /site-packages|\.?venv|htmlcov/,
  folderModule: /\/__init__(?=\.\w+$)/,
  evaluators: /^(?:builtins\.)?(?:eval|exec)$/,
  removableDecorators: /^(?:staticmethod|classmethod|parametrize)$/,
  skippedTest:
    /\b(?:pytest|mark|unittest)\.(?:skip|xfail|importorskip|expectedFailure)|@(?:skip|expectedFailure)|\b(?:skipTest|SkipTest|__test__)\b/,
  runnerHooks: /^(?:load_tests|pytest_\w+|collect_ignore\w*)$/,
  suiteHooks: /^(?:(?:async)?(?:set_?up|tear_?down)\w*|run|pytestmark|__\w+__)$/,
  docTest: /^[\s/!*]*>>>.*/,
};
