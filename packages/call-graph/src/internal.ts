// What debtmap's own packages use beside the public exports. It may change in any release.
export * from './index.js';
export { CallGraph, type GraphInput } from './call-graph.js';
export { collectSymbols } from './collect/collect-symbols.js';
export { freeNamesIn } from './collect/free-names.js';
export type { ImportMeaning, Place, Removal } from './query/removal.js';
export { projectTopOf } from './evidence/extent.js';
export { evidenceKindOf, readEvidence } from './evidence/read.js';
export type { Group, Member } from './behaviour/groups.js';
export { stronglyConnected, wildcard } from './support.js';
export type { Reference } from './query/references.js';
export type { Address, Usage } from './query/usage.js';
