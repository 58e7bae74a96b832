// What debtmap's own packages use beside the public exports. It may change in any release.
export * from './index.js';
export { diagnose } from './diagnose.js';
export { isMainGuard, lexLogicalLines, sourceExtensions } from './languages/index.js';

export { fullNameOf } from './semantics/full-names.js';
export { functionOf, isInFunction, isLocal } from './semantics/scope.js';
export { isNestedTooDeeply, MAX_DATA_DEPTH } from './text/data-depth.js';
export { isLegacyText } from './text/decode.js';
export { encodeLike } from './text/encode.js';
export { splitLines } from './text/lines.js';
export { calledName, pathOf } from './tree/names.js';
