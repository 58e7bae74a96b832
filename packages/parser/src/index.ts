export { languagesOf } from './languages/index.js';
export { parse, type ParseOptions } from './parse.js';
export { semanticsOf } from './semantics/semantics.js';
export { decodeText } from './text/decode.js';
export { lineAt } from './text/lines.js';
export { forEachChild, walk } from './tree/traverse.js';
