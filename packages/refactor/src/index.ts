export { planFunction } from './details.js';
export type { LeftOut, ProjectSources, RewriteOptions, RewrittenFunction, RewrittenText } from './rewrite/results.js';
export { rewriteFile } from './rewrite/rewrite-file.js';
