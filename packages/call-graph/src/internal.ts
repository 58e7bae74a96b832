// What debtmap's own packages use beside the public exports. It may change in any release.
export * from './index.js';
export { relativesOf, type Group, type Member } from './behaviour/groups.js';
export { CallGraph } from './call-graph.js';
export { stronglyConnected } from './collections.js';
export { projectTopOf } from './evidence/extent.js';
export { evidenceKindOf, readEvidence } from './evidence/read.js';
export type { CollectedFile } from './file-symbols.js';
export { apartFromProject, asCallGraph, isForeignPath, linkDiscovered } from './link-project.js';
export { wildcard } from './paths.js';
export type { Reference } from './query/references.js';
export type { ImportMeaning, Place, Removal } from './query/removal.js';
export type { Address, Usage } from './query/usage.js';
