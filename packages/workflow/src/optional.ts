import { WorkflowError } from './errors.js';

/** Loads a peer dependency that only some workflows need. */
export const importOptional = <Module>(loading: Promise<Module>, purpose: string, packages: string): Promise<Module> =>
  loading.catch((error: unknown) => {
    throw new WorkflowError(`${purpose} needs more packages beside debtmap. Run: npm install ${packages}`, {
      cause: error,
    });
  });
