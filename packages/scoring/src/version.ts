import manifest from '../package.json' with { type: 'json' };

/** The version of debtmap. */
export const version: string = manifest.version;
