import * as z from 'zod';
import { SEVERITY_PATTERN } from './vocabulary.js';

export const count = z.int().min(0);
export const on = z.boolean().default(true);
export const patterns = z.array(z.string().min(1)).default([]);
export const severity = z.string().regex(SEVERITY_PATTERN, 'Invalid input: expected critical, high, medium or low');

/** A table that may be left out, in which case its keys take their defaults. */
export const table = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodPrefault<z.ZodObject<Shape, z.core.$strict>> =>
  z.strictObject(shape).prefault({} as z.input<z.ZodObject<Shape, z.core.$strict>>);
