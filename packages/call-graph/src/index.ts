export { CallGraph, type GraphInput } from './call-graph.js';
export { collectSymbols } from './collect/collect-symbols.js';
export { projectTopOf } from './evidence/extent.js';
export { evidenceKindOf, readEvidence } from './evidence/read.js';
export type { FunctionGraph, ModuleGraph } from './query/graphology.js';
export type { Group, Member } from './behaviour/groups.js';
export { stronglyConnected, wildcard } from './support.js';
