import * as z from 'zod';

export const count = z.int().nonnegative();
export const line = z.int().positive();
export const path = z.string().describe('Relative to metadata.project_root, with "/".');
export const fingerprint = z
  .string()
  .describe('Hashes of its words, by which it is followed through moves and renames. Layout does not change it.');
export const confidence = z.number().min(0).max(1);
export const edition = z.int().min(1);
