// Rewrites the complex functions of one text.
import { measureFile, type Unit } from '@debtmap/metrics/internal';
import type { FunctionFacts, Refactoring } from '@debtmap/model';
import { lineAt } from '@debtmap/parser';
import { describePlan } from '../describe.js';
import { DIALECTS } from '../languages/index.js';
import type { Rewriter } from '../languages/language.js';
import { DEFAULT_LIMIT, planFor } from '../plan.js';
import { isRefusal, refuse, type Refusal } from '../steps.js';
import { asSentence } from '../words.js';
import { Draft } from './draft.js';
import type { RewriteOptions, RewrittenFunction, RewrittenText } from './results.js';
import { rewriteFunction, type Job } from './rewrite-function.js';

async function rewriterFor(
  { tree, path }: Draft,
  { absolutePath, project }: RewriteOptions,
): Promise<Rewriter | Refusal> {
  const { openRewriter, title } = DIALECTS[tree.language];
  if (!openRewriter) return refuse(`debtmap does not rewrite ${title}`);
  if (tree.status !== 'complete') return refuse('the file does not parse');
  return openRewriter({ path, text: tree.text, absolutePath, project });
}

type Outcome = Omit<RewrittenFunction, 'name' | 'line' | 'cognitive' | 'is_rewritten'> & { draft: Draft };

async function outcomeOf(
  draft: Draft,
  { cognitive }: FunctionFacts,
  job: Job,
  open: () => Promise<Rewriter | Refusal>,
): Promise<Outcome> {
  const { unit, limit, lineOf } = job;
  const nothing: Refactoring = { extractions: [], guard_clauses: [], simplifications: [], hardest_after: cognitive };
  const left = (why: Refusal, plan = nothing): Outcome => ({
    draft,
    plan,
    left_out: [],
    reason: asSentence(why.refusal),
  });
  if (cognitive <= limit)
    return left(refuse(`its cognitive complexity of ${cognitive} is within the limit of ${limit}`));
  const subject = draft.subjectOf(unit);
  if (isRefusal(subject)) return left(subject);
  const rewriter = await open();
  if (isRefusal(rewriter)) return left(rewriter, describePlan(subject, planFor(subject, { limit }), limit, lineOf));
  return rewriteFunction(draft, subject, job, rewriter);
}

/**
 * Brings functions under a limit of cognitive complexity, without changing what they do. A step that might is left out.
 * Python, JavaScript and TypeScript are rewritten. For Go and Rust there are only the plans.
 */
export async function rewriteFile(text: string, options: RewriteOptions): Promise<RewrittenText> {
  const { path, language, lines, limit = DEFAULT_LIMIT } = options;
  if (!Number.isInteger(limit) || limit < 1) throw new RangeError('The limit must be a whole number of 1 or more');
  const given = await Draft.open(text, path, language);
  const { facts, units } = measureFile(given.tree, { path });
  const byKey = new Map<string, Unit>(units.map((unit) => [unit.key, unit]));
  const wanted = facts.functions.filter(
    (fn) => lines?.includes(fn.line) ?? (fn.context === 'production' && fn.cognitive > limit),
  );
  let opened: Promise<Rewriter | Refusal> | undefined;
  const open = (): Promise<Rewriter | Refusal> => (opened ??= rewriterFor(given, options));
  let draft = given;
  const functions: RewrittenFunction[] = [];
  // From the end up, so that a function inside another is done before it can be moved.
  for (const fn of wanted.toReversed()) {
    const [unit, before] = [byKey.get(fn.key), draft];
    if (!unit) continue;
    const lineOf = (offset: number): number => lineAt(given.tree, before.originOf(offset));
    const { draft: after, ...outcome } = await outcomeOf(before, fn, { unit, limit, lineOf }, open);
    functions.unshift({
      name: fn.qualifiedName,
      line: fn.line,
      cognitive: fn.cognitive,
      is_rewritten: after !== before,
      ...outcome,
    });
    draft = after;
  }
  return { text: draft.saved, functions };
}
