export { measureFile, type Measured, type MeasureOptions } from './measure-file.js';
export type { Unit } from './find-functions.js';
