export { CallGraph, type GraphInput } from './call-graph.js';
export { collectSymbols } from './collect/collect-symbols.js';
export { projectTopOf } from './evidence/extent.js';
export { evidenceKindOf, readEvidence } from './evidence/read.js';
export type { FunctionGraph, ModuleGraph } from './query/graphology.js';
export { wildcard } from './support.js';
