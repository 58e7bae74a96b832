// Shapes of code that are long by their nature. Each recogniser gives a confidence, and 0 for "no".
import type { FunctionDetails, Pattern, SyntaxNode } from '@debtmap/model/internal';
import { calledName, pathOf } from '@debtmap/parser/internal';
import { rootOf } from '../effects/origins.js';
import { statementsIn, textOf, type Outline } from './outline.js';
import { coordinator, stateMachine } from './state.js';

const MIN_CONFIDENCE = 0.6;

const sizeOf = (nodes: (SyntaxNode | null)[]): number =>
  nodes.reduce((total, node) => total + (node ? node.end - node.start : 0), 0);
const isInside = (outer: SyntaxNode, { start, end }: SyntaxNode): boolean => outer.start <= start && end <= outer.end;

const COMPLAINS = /err|invalid|problem|issue|fail|bail|required|missing|must |return\s+false/i;

function validation({ tree, statements, nesting }: Outline): number {
  const ifs = statements.filter((node) => node.kind === 'if');
  const checks = ifs.filter(({ setup, condition, body, otherwise }) => {
    if (/(?:valid|check|verify)\w*\(/i.test(textOf(tree, setup))) return true;
    const [only, next] = otherwise ? [] : statementsIn(body);
    if (!only || next || /\berr != nil/.test(textOf(tree, condition)) || /^t\./.test(textOf(tree, only))) return false;
    return only.kind === 'throw' || COMPLAINS.test(textOf(tree, only));
  });
  return checks.length >= 4 && nesting <= 2 ? sizeOf(checks) / sizeOf(statements) : 0;
}

function dispatch({ choices, statements, nesting }: Outline): number {
  const sizes = choices.filter(({ arms }) => arms.length >= 5).map(({ node }) => sizeOf([node]));
  return nesting <= 3 ? Math.min(1, Math.max(0, ...sizes) / sizeOf(statements)) * (nesting === 3 ? 0.7 : 1) : 0;
}

const SETS_OPTION = /^(?:with|set|add)(?:[A-Z_]|$)|^(?:With|Set|Add)/;

/** Step after step on one object, chained or not, some of them optional. */
function builder({ nodes, nesting }: Outline): number {
  const calls = nodes.filter((node) => node.kind === 'call');
  const isBuilt = calls.some((call) => /^(?:build|Build|finish)$/.test(calledName(call)));
  const steps = calls.filter(
    (call) =>
      call.callee.kind === 'member' &&
      (SETS_OPTION.test(call.callee.name) ||
        (isBuilt && (call.callee.object.kind === 'call' || /builder/i.test(rootOf(call.callee) ?? '')))),
  );
  const targets = new Set(steps.flatMap(({ callee }) => rootOf(callee) ?? []));
  return steps.length >= 5 && targets.size <= 1 && nesting <= 2
    ? Math.min(1, steps.length / calls.length + (isBuilt ? 0.2 : 0))
    : 0;
}

/** Looks up many fixed keys in one place, or matches a key and sets a field for each. */
function configParser({ tree, nodes, choices, nesting, fn }: Outline): number {
  const keys = new Map<string, Set<string>>();
  for (const node of nodes.filter(({ kind }) => kind === 'call' || kind === 'index')) {
    const isLookUp = node.kind === 'call' && /^(?:get|var|lookup|getenv)/i.test(calledName(node));
    const [source, key] =
      node.kind === 'index' ? [node.object, node.indices[0]] : isLookUp ? [node.callee, node.arguments[0]] : [];
    const owner = source && key?.kind === 'literal' && key.form === 'string' ? rootOf(source) : null;
    if (owner) keys.set(owner, (keys.get(owner) ?? new Set<string>()).add(textOf(tree, key)));
  }
  const setters = choices.map(({ labels, arms }) =>
    labels.every((label) => label.kind !== 'literal' || label.form === 'string') &&
    labels.some(({ kind }) => kind === 'literal')
      ? arms.filter((arm) =>
          nodes.some((node) => node.kind === 'assign' && node.target.kind === 'member' && isInside(arm, node)),
        ).length
      : 0,
  );
  const count = Math.max(0, ...[...keys.values()].map(({ size }) => size), ...setters);
  const isNamedSo = /conf|setting|option|env|flag|arg|pref/i.test([fn.name, ...keys.keys()].join());
  return count >= 5 && nesting <= 3 && isNamedSo ? Math.min(1, 0.65 + count / 40) : 0;
}

const MANY_FIELDS = 15;

function structInitialization({ nodes, statements, nesting }: Outline): number {
  const literals = nodes.filter(
    (node) =>
      (node.kind === 'collection' ? node.elements : node.kind === 'call' ? node.arguments : []).filter(
        ({ kind }) => kind === 'property',
      ).length >= MANY_FIELDS,
  );
  const assignments = statements.filter((node) => node.kind === 'assign' && node.target.kind === 'member');
  const size = Math.max(
    assignments.length >= MANY_FIELDS ? sizeOf(assignments) : 0,
    ...literals.map((node) => sizeOf([node])),
  );
  const share = size / sizeOf(statements);
  return share >= 0.7 && nesting <= 4 ? share : 0;
}

/** A loop over a registry that calls each of its entries. */
function observerDispatch({ tree, nodes, config: { observer_detection: settings } }: Outline): number {
  const repeats = nodes.filter(
    (node) => node.kind === 'loop' || (node.kind === 'call' && /^for_?each$/i.test(calledName(node))),
  );
  const confidences = repeats.map((node) => {
    const [callback] = node.kind === 'call' ? node.arguments : [];
    const [registry, target] =
      node.kind === 'loop'
        ? [node.iterable, node.target]
        : node.kind === 'call' && callback?.kind === 'function'
          ? [node.callee, callback.parameters[0]?.target]
          : [];
    const source = textOf(tree, registry).toLowerCase();
    if (!target || !settings.registry_field_patterns.some((pattern) => source.includes(pattern.toLowerCase())))
      return 0;
    const entry = target.kind === 'pattern' ? target.elements.at(-1) : target;
    const isCalled = nodes.some(
      (call) => call.kind === 'call' && isInside(node, call) && pathOf(call.callee)?.[0] === textOf(tree, entry),
    );
    // A field outlives the call, as a registry has to.
    return !isCalled ? 0 : /^&?\w+\.(?!for_?each$|iter)/.test(source) ? 0.95 : 0.8;
  });
  const best = confidences.reduce<number>((left, right) => Math.max(left, right), 0);
  return settings.enabled && best >= settings.min_confidence ? best : 0;
}

/** The more specific come first. */
const RECOGNISERS: [Pattern, (outline: Outline) => number][] = [
  ['state_machine', stateMachine],
  ['observer_dispatch', observerDispatch],
  ['struct_initialization', structInitialization],
  ['config_parser', configParser],
  ['validation', validation],
  ['dispatch', dispatch],
  ['builder', builder],
  ['coordinator', coordinator],
];

type Recognised = Pick<FunctionDetails, 'complexity_pattern' | 'pattern_type' | 'pattern_confidence'>;

export function recognise(outline: Outline): Recognised {
  for (const [pattern, confidenceOf] of RECOGNISERS) {
    const confidence = Math.round(confidenceOf(outline) * 100) / 100;
    const kind = pattern === 'state_machine' || pattern === 'coordinator' ? { pattern_type: pattern } : {};
    if (confidence >= MIN_CONFIDENCE) return { complexity_pattern: pattern, ...kind, pattern_confidence: confidence };
  }
  return {};
}
