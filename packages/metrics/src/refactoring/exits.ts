// Whether a run's jumps let it become a function, and how that is then called.
import type { Extraction, ReturnNode, SyntaxNode } from '@debtmap/model';
import { calledName, forEachChild, pathOf } from '@debtmap/parser/internal';
import { knownNames, TRAITS } from '../languages/index.js';
import { statementsOf, unwrapped, whatFollows, type Jumps, type Run, type Subject } from './runs.js';

const TIED_NAMES = knownNames('tiedToFunction');
const HOOK = /^use[A-Z]/;
const AWAITING = /^(?:async|for\s+await)\s/;
const ERROR_MAKERS = knownNames('errorMakers');

/** Whether it would mean something else in another function, for what it names. */
function namesItsFunction({ tree, fn }: Subject, node: SyntaxNode): boolean {
  if (node.kind === 'identifier') return TIED_NAMES.test(node.name);
  if (node.kind === 'call') return HOOK.test(calledName(node));
  if (node.kind === 'unary') return node.operator === 'delete' && node.value.kind === 'identifier';
  const [receiver, field] = node.kind === 'assign' && fn.form === 'constructor' ? (pathOf(node.target) ?? []) : [];
  return receiver === 'this' && !!field && tree.text.includes(`readonly ${field}`);
}

function jumpsInStatement(subject: Subject, statement: SyntaxNode): Jumps {
  const { text, language } = subject.tree;
  const { macros } = TRAITS[language];
  const jumps: Jumps = {
    returns: false,
    returnsOnlyErrors: true,
    propagates: false,
    continues: false,
    awaits: false,
    isTied: false,
  };
  const inside: SyntaxNode[] = [];
  const isIn = (kind: SyntaxNode['kind']): boolean => inside.some((around) => around.kind === kind);
  const visit = (node: SyntaxNode): void => {
    jumps.isTied ||= namesItsFunction(subject, node);
    if (node.kind === 'function' && node.form === 'lambda')
      jumps.isTied ||= /\barguments\b[.[),]/.test(text.slice(node.start, node.end));
    if (node.kind === 'function' || (node.kind === 'block' && node.form === 'async')) return;
    if (node.kind === 'loop' || node.kind === 'with' || node.kind === 'clause')
      jumps.awaits ||= AWAITING.test(text.slice(node.start, node.start + 16));
    if (node.kind === 'return') {
      jumps.returns = true;
      jumps.returnsOnlyErrors &&= givesError(node, inside);
    } else if (node.kind === 'propagate') jumps.propagates = true;
    else if (node.kind === 'await') jumps.awaits = true;
    else if (node.kind === 'throw') jumps.isTied ||= !node.value && !isIn('catch');
    else if (node.kind === 'yield' || node.kind === 'outer' || (node.kind === 'schedule' && node.form === 'defer'))
      jumps.isTied = true;
    else if (node.kind === 'with') jumps.isTied ||= !node.body;
    else if (node.kind === 'call' && node.form === 'macro') {
      const returns = !!macros?.returning.test(calledName(node));
      jumps.propagates ||= returns;
      jumps.isTied ||= !returns && !macros?.plain.test(calledName(node));
    } else if (node.kind === 'jump') {
      const isCaught =
        node.label === null
          ? isIn('loop') ||
            (node.form !== 'continue' && inside.some((around) => around.kind === 'switch' && around.form !== 'match'))
          : node.form !== 'goto' && inside.some((around) => around.kind === 'labeled' && around.label === node.label);
      if (!isCaught && node.form === 'continue' && node.label === null) jumps.continues = true;
      else jumps.isTied ||= !isCaught;
    }
    inside.push(node);
    forEachChild(node, visit);
    inside.pop();
  };
  visit(statement);
  return jumps;
}

/** Most statements are part of many runs, so each is looked into once. */
function jumpsIn(subject: Subject, run: Run): Jumps {
  const all = statementsOf(run).map((statement) => {
    const jumps = subject.jumps.get(statement) ?? jumpsInStatement(subject, statement);
    subject.jumps.set(statement, jumps);
    return jumps;
  });
  return {
    returns: all.some(({ returns }) => returns),
    returnsOnlyErrors: all.every(({ returnsOnlyErrors }) => returnsOnlyErrors),
    propagates: all.some(({ propagates }) => propagates),
    continues: all.some(({ continues }) => continues),
    awaits: all.some(({ awaits }) => awaits),
    isTied: all.some(({ isTied }) => isTied),
  };
}

/** Go's `return nil, err` and Rust's `return Err(…)`. */
function givesError({ value }: ReturnNode, around: SyntaxNode[]): boolean {
  const last = value?.kind === 'collection' && value.form === 'tuple' ? value.elements.at(-1) : value;
  const name = pathOf(last?.kind === 'call' ? last.callee : last)?.join('.') ?? '';
  const isTested = (node: SyntaxNode): boolean =>
    node.kind === 'if' &&
    node.condition.kind === 'binary' &&
    node.condition.operator === '!=' &&
    pathOf(node.condition.operands[0])?.join() === name &&
    around.includes(node.body);
  return ERROR_MAKERS.test(name) || (name === 'err' && around.some(isTested));
}

export interface Exit extends Pick<Extraction, 'call' | 'is_async' | 'continue_becomes_return'> {
  /** The call can hand nothing back but what the function returns. */
  forbidsOutputs: boolean;
  /** What checking its error costs the caller. */
  cognitive: number;
  cyclomatic: number;
}

/** Null where no call could stand in for the run. */
export function exitOf(subject: Subject, run: Run): Exit | null {
  const { tree } = subject;
  const { returns, returnsOnlyErrors, propagates, continues, awaits, isTied } = jumpsIn(subject, run);
  const { statements, ancestors } = run.sequence;
  const closer = unwrapped(statements[run.last]);
  if (isTied || (tree.text.includes('goto ') && statementsOf(run).some(({ kind }) => kind === 'labeled'))) return null;
  const follows = run.last === statements.length - 1 ? whatFollows(ancestors) : 'code';
  const exit: Exit = {
    call: 'plain',
    is_async: awaits,
    continue_becomes_return: continues,
    forbidsOutputs: false,
    cognitive: 0,
    cyclomatic: 0,
  };
  if (continues && follows !== 'loop') return null;
  if (!returns && !propagates) return { ...exit, forbidsOutputs: continues };
  if (!continues && (follows === 'function' || closer?.kind === 'return' || closer?.kind === 'throw'))
    return { ...exit, call: 'returned', forbidsOutputs: true };
  const check = TRAITS[tree.language].errorCheck;
  if (!check || !returnsOnlyErrors) return null;
  return {
    ...exit,
    call: 'checked',
    forbidsOutputs: continues,
    cyclomatic: 1,
    cognitive: check === 'if' ? 1 + run.nesting : 0,
  };
}
