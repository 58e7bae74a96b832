export { removeDeadCode } from './removal/remove-dead-code.js';
export { removeStrayFiles } from './stray-files.js';
export { summarizeFixes, type FixResult } from './summarize.js';
export { listFixes, type FixOptions } from './tasks.js';
export { validateImprovement, type ImprovementOptions } from './validate-improvement.js';
export { fixWorkflow, type FixWorkflowOptions } from './workflow.js';
