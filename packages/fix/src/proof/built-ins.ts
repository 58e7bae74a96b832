import type { Language } from '@debtmap/model';

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

const PYTHON =
  setOf(`abs aiter all anext any ascii assert bin bool breakpoint bytearray bytes callable chr classmethod compile
  complex copyright credits delattr dict dir divmod enumerate eval exec exit filter float format frozendict frozenset getattr
  globals hasattr hash help hex id input int isinstance issubclass iter len license list locals map max memoryview min next
  object oct open ord pow print property quit range repr reversed round set setattr slice sorted staticmethod str sum super
  tuple type vars zip Ellipsis NotImplemented GeneratorExit KeyboardInterrupt StopAsyncIteration StopIteration SystemExit`);
const PYTHON_FAMILIES = /^__\w+__$|^[A-Z]\w*(?:Error|Warning)$|^(?:Base)?Exception(?:Group)?$|^Warning$/;

const GO =
  setOf(`_ any append bool byte cap clear close comparable complex complex64 complex128 copy delete error false float32
  float64 imag int int8 int16 int32 int64 iota len make max min new nil panic print println real recover rune string true
  uint uint8 uint16 uint32 uint64 uintptr`);

/** Those that the Node that runs debtmap lacks. */
const BROWSER_AND_MODULE = setOf(
  `arguments document import location navigator require self window __dirname __filename addEventListener alert
  cancelAnimationFrame cancelIdleCallback confirm customElements dispatchEvent getComputedStyle history indexedDB
  localStorage matchMedia postMessage prompt removeEventListener reportError requestAnimationFrame requestIdleCallback
  sessionStorage`,
);

/** Browsers and type libraries have too many capitalized names to list, but no constants such as `MAX_SIZE`. */
const javaScript = (name: string): boolean | undefined =>
  name in globalThis || BROWSER_AND_MODULE.has(name) || (/^_*[a-z]|^[A-Z]+_[A-Z_]+$/.test(name) ? false : undefined);

/** Whether a name needs no declaration. Undefined where that cannot be told. */
export const IS_BUILT_IN: Record<Language, (name: string) => boolean | undefined> = {
  python: (name) => PYTHON.has(name) || (PYTHON_FAMILIES.test(name) && undefined),
  go: (name) => GO.has(name),
  javascript: javaScript,
  typescript: javaScript,
  // Any crate and any exported macro is in scope.
  rust: () => undefined,
};
