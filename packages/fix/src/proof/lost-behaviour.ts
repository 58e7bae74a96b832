// A refactoring keeps what the code does. This refuses one that lost calls, effects, checks or literals on the way.
import type { SyntaxNode } from '@debtmap/model/internal';
import { lineAt } from '@debtmap/parser';
import { andMore } from '@debtmap/support';
import { isGenerator, nodesIn, shapeOf } from '../nodes.js';
import { ARGUMENT, checkIn, type CodeElement } from './code-elements.js';
import { isTest, nameOf, type Code } from './code.js';
import { hidingPlaceOf } from './hidden-logic.js';
import { findLosses, type Loss } from './losses.js';
import { addressOf, isDeadAt, parseFiles, type Problem, type Proof } from './proof.js';
import { lostRepeats } from './repeated-calls.js';
import { resultsOf } from './return-values.js';

/** Losing one of these changes what a program does, however much else is kept. */
const VITAL = new Set<CodeElement['kind']>(['effect', 'write', 'check', 'message', 'input']);
/** Of the rest, a rewrite may lose one, or less than this share. */
const TOLERATED_SHARE = 0.15;
/** These findings are about a whole function or file, and not about the line that they stand on. */
const WHOLE_CODE_RULES =
  /^(?:complexity|deep-nesting|long-[\w-]+|god-object|duplication|tangled-test|test-without-assertion|dead-code|import-cycle)$/;
/** These are about the result of a call. The call stays, and only what was done with its result may go. */
const RESULT_RULES =
  /^(?:unwrap|vague-expect|dropped-\w+|discarded-\w+|if-let-ok|silent-default|floating-promise|unawaited-coroutine|missing-await|unhandled-chain)$/;
const TAKES_A_RESULT = /^(?:unwrap\w*|expect|ok|drop|default|then|catch|finally)$/;
const MAX_TEXT = 40;

function describe({ kind, text }: CodeElement): string {
  if (kind === 'call' || kind === 'effect') return `the call of ${text}`;
  if (kind === 'write') return `the change to ${text}`;
  if (kind === 'check') return text === 'error' ? 'the error that it raised' : 'its assertions';
  if (kind !== 'string' && kind !== 'message') return kind === 'name' || kind === 'input' ? `the use of ${text}` : text;
  return JSON.stringify(text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text);
}

const listOf = ({ old, lost }: Loss): string =>
  andMore(
    lost
      .toSorted((left, right) => Number(VITAL.has(right.kind)) - Number(VITAL.has(left.kind)))
      .map((each) => `${describe(each)} (line ${lineAt(old.file.tree, each.offset)})`),
    8,
  );

/** Assertions often share all of their names and values, so they are also counted. A loop or a helper may merge them. */
function lostAssertions({ old, nodes }: Loss): number {
  const assertionsIn = (root: SyntaxNode): SyntaxNode[] =>
    nodesIn(root, 'call').filter((call) => checkIn(call) === 'assertion');
  const count = (roots: SyntaxNode[]): number => new Set(roots.flatMap(assertionsIn).map(shapeOf)).size;
  const repeaters = (roots: SyntaxNode[]): number => {
    const candidates = new Set(roots.flatMap((root) => nodesIn(root, 'loop', 'decorator', 'function')));
    return [...candidates].filter((node) => node.kind === 'decorator' || assertionsIn(node).length > 0).length;
  };
  if (!old.unit || nodes.length === 0 || repeaters(nodes) > repeaters([old.node])) return 0;
  return Math.max(count([old.node]) - count(nodes), 0);
}

function lostResult({ old, nodes: [now] }: Loss): boolean {
  if (now?.kind !== 'function' || !old.unit) return false;
  const { tree } = old.file;
  const isReturned = (result: SyntaxNode): boolean => result.kind !== 'call' && result !== old.unit?.node.body;
  return resultsOf(old.unit.node, tree).some(isReturned) && resultsOf(now, tree).length === 0 && !isGenerator(now);
}

function isTargetOrItsPart({ targetCode }: Proof, { file, node }: Code): boolean {
  return file === targetCode.file && targetCode.node.start <= node.start && node.end <= targetCode.node.end;
}

/** The findings of the target that are about one line of a file. */
const findingsAt = ({ target }: Proof, file: string, line: number): string[] =>
  target.findings.flatMap((each) =>
    file === target.location.file && each.line === line && !WHOLE_CODE_RULES.test(each.rule) ? each.rule : [],
  );

function isReplaced(proof: Proof, file: string, line: number, { kind, text }: CodeElement): boolean {
  const isWork = (kind === 'call' || kind === 'effect') && !TAKES_A_RESULT.test(text);
  return (
    isDeadAt(proof, file, line) || findingsAt(proof, file, line).some((rule) => !isWork || !RESULT_RULES.test(rule))
  );
}

function isTooMuch(proof: Proof, { old, had, lost }: Loss): boolean {
  const callees = new Set(proof.old.usage.calleesOf(addressOf(old)).map(({ name }) => name));
  // Other functions are touched only to follow the fix, so they may lose nothing but names.
  const isBystander = !!old.unit && !isTargetOrItsPart(proof, old);
  const isVital = ({ kind, text, offset }: CodeElement): boolean =>
    (VITAL.has(kind) && text !== ARGUMENT) ||
    callees.has(text) ||
    (isBystander && kind !== 'name') ||
    findingsAt(proof, old.file.path, lineAt(old.file.tree, offset)).length > 0;
  return (
    lost.some(isVital) || lost.length === had.length || (lost.length > 1 && lost.length >= TOLERATED_SHARE * had.length)
  );
}

async function lossesIn(proof: Proof): Promise<Loss[]> {
  const { change, now } = proof;
  const called = new Set(change.edited.flatMap((code) => now.usage.calleesOf(addressOf(code)).map(({ file }) => file)));
  for (const { path } of change.newFiles) called.delete(path);
  const others = await parseFiles(now, called);
  const losses = findLosses(change, others, (file, line, element) => isReplaced(proof, file, line, element));
  // Other tests may not change at all, which is checked apart.
  return losses.filter(({ old }) => !isTest(old) || (isTest(proof.targetCode) && old.file === proof.targetCode.file));
}

function problemOf(proof: Proof, loss: Loss, unanalyzed: Map<string, string>): Problem | undefined {
  const name = nameOf(loss.old);
  if (loss.lost.length > 0 && isTooMuch(proof, loss)) {
    const place = hidingPlaceOf(loss, proof.change, unanalyzed);
    if (place)
      return {
        kind: 'unanalyzed',
        message: `The logic of ${name} has moved into ${place}, where it cannot be analyzed`,
      };
    return proof.change.successorOf(loss.old)
      ? {
          kind: 'gutted',
          message: `${name} no longer does all that it did. It and its helpers lack ${listOf(loss)}. Keep all of its behaviour`,
        }
      : {
          kind: 'removed',
          message: `${name} is deleted, and it is not dead code. Nothing has taken over ${listOf(loss)}`,
        };
  }
  if (lostResult(loss)) return { kind: 'gutted', message: `${name} no longer returns its result` };
  const [repeated] = lostRepeats(loss);
  if (repeated) return { kind: 'gutted', message: `${name} calls ${repeated} less often than it did` };
  const assertions = lostAssertions(loss);
  return assertions > 0 ? { kind: 'gutted', message: `${name} has lost ${assertions} of its assertions` } : undefined;
}

/** `unanalyzed` has the text of the changed files that are not analyzed. */
export async function findLostBehaviour(
  proof: Proof,
  unanalyzed: Map<string, string>,
): Promise<{ problems: Problem[]; warnings: string[] }> {
  const judged = (await lossesIn(proof)).map((loss) => ({ loss, problem: problemOf(proof, loss, unanalyzed) }));
  return {
    problems: judged.flatMap(({ problem }) => problem ?? []),
    warnings: judged.flatMap(({ loss, problem }) =>
      !problem && loss.lost.length > 0 ? `${nameOf(loss.old)} no longer has ${listOf(loss)}` : [],
    ),
  };
}
