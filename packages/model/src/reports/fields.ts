import * as z from 'zod';

export const count = z.int().nonnegative();
export const line = z.int().positive();
export const path = z.string().describe('Relative to metadata.project_root, with "/".');
export const confidence = z.number().min(0).max(1);
