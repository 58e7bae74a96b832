export { contextOfPath } from './context/paths.js';
export { contextOfNode } from './context/markers.js';
export { measureFile, type Measured, type MeasureOptions } from './measure-file.js';
export type { Unit } from './units.js';
