// All that the checks of a fix look at: both sides as graphs, and the changed files as trees.
import type { Address, Usage } from '@debtmap/call-graph/internal';
import type { GateAnalysis } from '@debtmap/engine/internal';
import { FOREIGN_CONTEXTS, type DeadCode, type FixVerdict } from '@debtmap/model/internal';
import type { CurrentEntry } from '@debtmap/scoring/internal';
import { isSafeToDelete } from '../removal/removal-tasks.js';
import { lineOf, parseFile, type Code, type ParsedFile } from './code.js';
import { ParsedChange } from './parsed-change.js';

export type Problem = FixVerdict['problems'][number];

export interface ProofSide extends GateAnalysis {
  usage: Usage;
}

export interface Proof {
  old: ProofSide;
  now: ProofSide;
  change: ParsedChange;
  /** On the old side. */
  target: CurrentEntry;
  targetCode: Code;
  /** What was safe to delete on the old side. */
  dead: DeadCode[];
}

export const addressOf = ({ file, unit }: Code): Address => ({ file: file.path, key: unit?.key ?? null });

export const problemsOf = (kind: Problem['kind'], messages: string[]): Problem[] =>
  [...new Set(messages)].map((message) => ({ kind, message }));

export const isDeadAt = ({ dead }: Proof, file: string, line: number): boolean =>
  dead.some((each) => each.file === file && each.first_line <= line && line <= each.end_line);

/** Those of the paths that are the team's own source. */
export async function parseFiles({ ranking, analysis }: GateAnalysis, paths: Set<string>): Promise<ParsedFile[]> {
  const files = ranking.files.filter(({ path, context }) => paths.has(path) && !FOREIGN_CONTEXTS.has(context));
  return Promise.all(files.map((facts) => parseFile(facts, analysis.readLines(facts.path).join('\n'))));
}

export async function openProof(
  old: GateAnalysis,
  now: GateAnalysis,
  changed: Set<string>,
  target: CurrentEntry,
): Promise<Proof> {
  const { file, line, qualified_name } = target.location;
  const paths = new Set([...changed, file]);
  const change = new ParsedChange(await parseFiles(old, paths), await parseFiles(now, paths));
  const targetCode = change.before.find(
    (code) => code.file.path === file && (code.unit?.qualifiedName ?? null) === qualified_name && lineOf(code) === line,
  );
  if (!targetCode) throw new Error('The target is not of the old side');
  return {
    old: { ...old, usage: old.analysis.graph.usage() },
    now: { ...now, usage: now.analysis.graph.usage() },
    change,
    target,
    targetCode,
    dead: old.ranking.deadCode.filter(isSafeToDelete),
  };
}
