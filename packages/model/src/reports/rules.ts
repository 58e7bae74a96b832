import * as z from 'zod';
import type { Language } from '../languages/index.js';
import type { Category, DebtType, Priority } from '../vocabulary.js';
import { count, line, path } from './fields.js';

export const suppressionEntry = z.object({
  form: z.enum(['line', 'next-line', 'block', 'functions']).describe('"functions" is a pattern of [ignore.functions].'),
  file: path.optional(),
  line: line.optional(),
  pattern: z.string().optional(),
  types: z.array(z.string()).describe('As written. Empty for all.'),
  reason: z.string().nullable(),
  hidden: count.describe('The findings that it hides, among the analyzed paths and the rules that are on.'),
});
/** One suppression, and how much it hides. */
export type SuppressionEntry = z.infer<typeof suppressionEntry>;

/** A rule, as the config leaves it. */
export interface RuleDescription {
  id: string;
  enabled: boolean;
  severity: Priority;
  debt_type: DebtType;
  category: Category;
  languages: Language[];
  summary: string;
  reason: string;
  fix: string;
  exemptions: string[];
  off_by_default?: string;
}
