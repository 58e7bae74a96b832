import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { Language, Parser, type ParseState } from 'web-tree-sitter';
import { flatten, readSymbolTables, type Flattened, type WasmMemory } from './flatten.js';

export interface Grammar {
  /** By symbol. */
  typeNames: string[];
  /** By symbol. False for keywords and punctuation. */
  isNamed: boolean[];
  /** By field id. */
  fieldNames: string[];
  /** Null when the parser gave up. */
  parse: (text: string, options?: { stopAtError: boolean }) => Flattened | null;
}

/**
 * Recovering from errors can take quadratic time. The parser reports every 100 steps, and counting those reports
 * bounds the work without making the result depend on the clock.
 */
const MAX_REPORTS_IN_ERROR = 200;

let runtime: Promise<WasmMemory> | undefined;

async function startRuntime(): Promise<WasmMemory> {
  // Emscripten adopts the options object as its module, which is how the memory views reach us.
  const module = {};
  await Parser.init(module);
  return module as WasmMemory;
}

/** Parsing a whole string at once reports false errors around emoji, and is slower. */
function sliceAt(text: string, start: number): string {
  const end = start + 4096;
  const splitsSurrogatePair = (text.charCodeAt(end - 1) & 0xfc00) === 0xd800;
  return text.slice(start, splitsSurrogatePair ? end - 1 : end);
}

/** A property key is interned, so that comparing it with a string in the source compares two pointers. */
const intern = (name: string | null): string => Object.keys({ [name ?? '']: true })[0] ?? '';

/** `name` is that of a file in `#grammars`. */
export async function loadGrammar(name: string): Promise<Grammar> {
  const memory = await (runtime ??= startRuntime());
  const language = await Language.load(
    await readFile(createRequire(import.meta.url).resolve(`#grammars/${name}.wasm`)),
  );
  const parser = new Parser().setLanguage(language);
  const tables = readSymbolTables(language, memory);
  const symbols = Array.from({ length: tables.errorSymbol }, (_, symbol) => symbol);
  return {
    typeNames: [...symbols.map((symbol) => intern(language.nodeTypeForId(symbol))), 'ERROR'],
    isNamed: [...symbols.map((symbol) => language.nodeTypeIsNamed(symbol)), true],
    fieldNames: language.fields.map(intern),
    parse(text, options) {
      let reportsLeft = options?.stopAtError ? 0 : MAX_REPORTS_IN_ERROR;
      const progressCallback = ({ hasError }: ParseState): boolean => hasError && reportsLeft-- <= 0;
      const tree = parser.parse((start) => sliceAt(text, start), null, { progressCallback });
      if (!tree) {
        // Otherwise the next call would resume this parse.
        parser.reset();
        return null;
      }
      try {
        return flatten(tree, tables, memory);
      } finally {
        tree.delete();
      }
    },
  };
}
