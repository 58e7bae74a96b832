export { validateWorkflow, type Problem } from './definition/load.js';
export { WorkflowError } from './errors.js';
export type { ResumeOptions, RetryOptions, RunOptions } from './job/options.js';
export { planWorkflow, type Plan } from './job/plan.js';
export { resumeWorkflow, retryDeadLetters } from './job/resume.js';
export { runWorkflow } from './job/start.js';
export { cleanCheckpoints, cleanOrphanedWorktrees, cleanSessions, type CleanOptions } from './manage/clean.js';
export {
  analyzeDeadLetters,
  listDeadLetters,
  removeDeadLetters,
  type DeadLetterAnalysis,
  type DeadLetterOptions,
} from './manage/dead-letters.js';
export type { QueueOptions } from './queue/connection.js';
export { runWorker, type WorkerOptions } from './queue/worker.js';
export { listCheckpoints, type CheckpointEntry } from './store/checkpoints.js';
export type { DeadLetter } from './store/dead-letters.js';
export { readEvents, type WorkflowEvent } from './store/events.js';
export { homeOf as workflowHome, listSessions, type HomeOptions, type Session } from './store/jobs.js';
