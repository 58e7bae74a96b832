// What debtmap's own packages use beside the public exports. It may change in any release.
export * from './index.js';
export { comparedEntriesOf, withSides, type Sides } from './sides.js';
export { RepositoryCopy } from './committed-side.js';
export { splitLocation } from './compare.js';
