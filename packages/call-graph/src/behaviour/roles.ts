import { IO_KINDS, type EffectKind, type Role } from '@debtmap/model/internal';
import { isTestCode } from '../graph/node.js';
import { levelOf } from './purity.js';
import type { FunctionSummary } from './summaries.js';

/** Logging, and looking at the clock, do not make a function a wrapper. */
const WRAPPED = new Set<string>(IO_KINDS.filter((kind: EffectKind) => kind !== 'clock' && kind !== 'randomness'));
const THIN = 4;
const MIN_DELEGATES = 3;

export function roleOf(summary: FunctionSummary, isEntry: boolean): Role {
  const { node, facts, effects, calls } = summary;
  const { cognitive, cyclomatic, nesting, isOneSwitch, entropy, codeLines } = facts;
  if (isTestCode(node)) return 'Test';
  if (isEntry) return 'EntryPoint';
  const isChain = nesting === 1 && (entropy?.branchSimilarity ?? 0) >= 0.8;
  if ((isOneSwitch && cyclomatic >= 4 && nesting <= 2) || isChain) return 'PatternMatch';
  const delegates = new Set(calls.map(({ target }) => target)).size;
  if (delegates >= MIN_DELEGATES && cognitive <= delegates && nesting <= 2 && codeLines <= delegates * 8)
    return 'Orchestrator';
  const io = effects.calls.filter(({ likely }) => WRAPPED.has(likely) && summary.kinds.has(likely as EffectKind));
  if (cognitive <= THIN && (io.some(({ likely }) => likely !== 'console') || io.length * 2 > effects.calls.length))
    return 'IOWrapper';
  return levelOf(summary) === 'Pure' ? 'PureLogic' : 'BusinessLogic';
}
