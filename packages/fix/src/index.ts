export { REMOVAL_CONFIDENCE } from './removals.js';
export { removeDeadCode } from './remove-dead-code.js';
export { deleteStrays } from './strays.js';
export { summarizeFixes, type FixResult } from './summarize.js';
export { listFixes, promptFor, type FixOptions } from './tasks.js';
export { validateImprovement, type ImprovementOptions } from './validate-improvement.js';
export { fixWorkflow, type FixWorkflowOptions } from './workflow.js';
