export { incrementsIn } from './complexity.js';
export { contextOfPath } from './context/paths.js';
export { contextOfNode } from './context/markers.js';
export { describeFunctions, type DetailLevel } from './details.js';
export { findEffects } from './effects/find-effects.js';
export { measureFile, type Measured, type MeasureOptions } from './measure-file.js';
export { findUnits, type Unit } from './units.js';
