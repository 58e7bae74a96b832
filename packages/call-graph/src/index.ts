export type { FunctionGraph, ModuleGraph } from './query/graphology.js';
export { linkTrees, type LinkedTrees } from './link-trees.js';
