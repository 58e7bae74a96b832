export { collectSymbols, type FileSymbols } from './file-symbols.js';
export {
  isManifest,
  linkProject,
  linkTrees,
  type LinkedProject,
  type LinkedTrees,
  type LinkOptions,
} from './link-project.js';
export type { FunctionGraph, ModuleGraph } from './query/graphology.js';
