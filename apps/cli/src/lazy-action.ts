type Action = (...args: never[]) => unknown;

/** Makes commander actions that load their module only when they run, so that `--help` and `--version` are quick. */
export const lazily =
  <Module>(load: () => Promise<Module>) =>
  (pick: (module: Module) => Action) =>
  async (...args: unknown[]): Promise<void> => {
    await pick(await load())(...(args as never[]));
  };
