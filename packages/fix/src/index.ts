export { removeDeadCode } from './remove-dead-code.js';
export { removeStrayFiles } from './strays.js';
export { summarizeFixes, type FixResult } from './summarize.js';
export { listFixes, type FixOptions } from './tasks.js';
export { validateImprovement, type ImprovementOptions } from './validate-improvement.js';
export { fixWorkflow, type FixWorkflowOptions } from './workflow.js';
