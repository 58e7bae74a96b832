// For debtmap's own packages. It may change in any release.
export * from './csv.js';
export * from './attempt.js';
export * from './data.js';
export * from './errors.js';
export * from './memo.js';
export * from './on-exit.js';
export * from './paths.js';
export * from './printable.js';
export * from './shell-words.js';
export * from './spelling.js';
export * from './wording.js';
export * from './write-file.js';
