// What debtmap's own packages use beside the public exports. It may change in any release.
export * from './index.js';
export { entriesOf, withSides, type Sides } from './change.js';
export { Copy } from './committed-side.js';
export { splitLocation } from './compare.js';
