export { contextOfPath } from './context/paths.js';
export { measureFile, type MeasureOptions } from './measure-file.js';
