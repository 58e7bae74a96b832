// Extraction goes wrong where the helper meets its caller: in the arguments, the result or `this`.
import type { Unit } from '@debtmap/metrics';
import type { CallNode, FunctionNode, SyntaxNode } from '@debtmap/model';
import { calledName } from '@debtmap/parser/internal';
import { groupBy } from '@debtmap/support';
import { TRAITS } from '../languages/index.js';
import { isGenerator, nodesIn, shapeOf, usesName } from '../nodes.js';
import { readElements } from './code-elements.js';
import { isTest, nameOf, type Code } from './code.js';
import { addressOf, problemsOf, type Problem, type Proof } from './proof.js';
import { resultsOf } from './return-values.js';
import { Signature } from './signature.js';
import { placeOf, sitesIn, type Site } from './sites.js';

interface Helper {
  code: Code;
  fn: FunctionNode;
  name: string;
  calls: Site<CallNode>[];
}

const READS_A_VALUE = new Set<SyntaxNode['kind']>(['assign', 'variable', 'binary']);

function wrongArguments({ code, fn, name, calls }: Helper): string[] {
  const signature = new Signature(fn, code.file.tree);
  const comparable = calls.filter(({ node }) => signature.isComparable(node));
  // Where a parameter cannot be marked as optional, one complete call is enough.
  const mayOmit =
    !!TRAITS[code.file.tree.language].proof.mayOmitArguments &&
    comparable.some(({ node }) => !signature.misfitOf(node, false));
  const areSwapped = comparable.every(({ node }) => signature.hasSwapped(node));
  return comparable.flatMap((site) => {
    const misfit = areSwapped ? 'with two arguments swapped' : signature.misfitOf(site.node, mayOmit);
    return misfit ? `${placeOf(site)} calls ${name} ${misfit}` : [];
  });
}

/** It only computes, or it returns early with a value. `return log(…)` and `return self` give nothing that is needed. */
function existsForResult(fn: FunctionNode, results: SyntaxNode[]): boolean {
  const values = results.filter(
    (each) =>
      each !== fn.body &&
      each.kind !== 'call' &&
      each.kind !== 'await' &&
      !(each.kind === 'identifier' && /^(?:self|this)$/.test(each.name)),
  );
  const acts = readElements(fn, () => false).found.some(({ kind }) => /^(?:effect|write|check)$/.test(kind));
  const branches = nodesIn(fn, 'if').filter(({ form }) => form !== 'ternary');
  return values.some(({ start }) => !acts || branches.some((each) => each.start < start && start < each.end));
}

function wrongResult({ code, fn, name, calls }: Helper): string[] {
  const [first] = calls;
  const results = resultsOf(fn, code.file.tree);
  if (first && existsForResult(fn, results) && calls.every(({ parent }) => parent.kind === 'statement'))
    return [`${placeOf(first)} drops the result of ${name}. Use it, since a return there does not end the caller`];
  const mayGive = results.length > 0 || fn.isAsync || !!fn.returnType || !fn.body;
  if (mayGive || isGenerator(fn)) return [];
  return calls
    .filter(({ node, parent }) => READS_A_VALUE.has(parent.kind) || (parent.kind === 'if' && parent.condition === node))
    .map((site) => `${placeOf(site)} uses the result of ${name}, which returns nothing`);
}

function wrongContext({ code, fn, name, calls }: Helper): string[] {
  const needsThis =
    fn.form === 'declaration' &&
    TRAITS[code.file.tree.language].proof.bindsThisAtCall &&
    sitesIn([code], 'member').some(({ node }) => usesName(node.object, 'this')) &&
    nodesIn(fn, 'function', 'class').every(
      (each) => each === fn || (each.kind === 'function' && each.form === 'lambda'),
    );
  return calls.flatMap((site) => {
    if (site.node.form !== 'call' || site.node.callee.kind !== 'identifier') return [];
    if (isTest(code) && !isTest(site.code)) return `${placeOf(site)} calls ${name}, which is test code`;
    return needsThis ? `${placeOf(site)} calls ${name} without the \`this\` that it uses` : [];
  });
}

/** A later definition silently replaces an earlier one. Overloads have a decorator or no body. */
function redefinitions({ change }: Proof): string[] {
  const repeatedIn = (codes: Code[]): string[] => {
    const plain = sitesIn(codes, 'function').filter(
      ({ code, node }) =>
        !isTest(code) && /^(?:declaration|method)$/.test(node.form) && node.body && node.decorators.length === 0,
    );
    const keyOf = ({ code, node, parent }: Site<FunctionNode>): string =>
      [code.file.path, parent.start, node.owner, node.isStatic, node.name].join();
    return [...groupBy(plain, keyOf).values()].flatMap(([, second]) =>
      second?.node.name && !/^(?:init|_)$/.test(second.node.name)
        ? `${second.code.file.path} defines ${second.node.name} twice`
        : [],
    );
  };
  const known = new Set(repeatedIn(change.before));
  return repeatedIn(change.after).filter((message) => !known.has(message));
}

/** Beside `parse(text)`, `JSON.parse(text)` is another function. */
function callsThatMean(calls: Site<CallNode>[], { node: fn, parent }: Unit): Site<CallNode>[] {
  const owners = new Set(calls.map(({ node: { callee } }) => shapeOf(callee.kind === 'member' ? callee.object : null)));
  if (fn.form === 'method') return owners.size === 1 ? calls : [];
  return owners.size === 1 && !parent ? calls : calls.filter(({ node }) => node.callee.kind === 'identifier');
}

/** A decorator may give a function any signature, and a local variable may hold other functions too. */
const showsSignature = ({ node, parent }: Unit): boolean =>
  node.decorators.length === 0 && !(parent && node.form === 'lambda');

/** Functions that are new or have new parameters, with the calls that surely mean them. */
function helpersOf({ change, now }: Proof): Helper[] {
  const all = sitesIn(change.edited, 'call');
  // The tree of a macro's arguments is a guess.
  const guessed = new Set(all.flatMap(({ node }) => (node.form === 'macro' ? nodesIn(node, 'call') : [])));
  const callsByName = groupBy(all, ({ node }) => (guessed.has(node) ? '' : calledName(node)));
  const namesakes = groupBy(change.after, ({ unit }) => unit?.name ?? '');
  return change.edited.flatMap((code) => {
    const { unit } = code;
    if (!unit || !showsSignature(unit) || namesakes.get(unit.name)?.length !== 1) return [];
    if (shapeOf(change.predecessorOf(code)?.unit?.node.parameters) === shapeOf(unit.node.parameters)) return [];
    const isCaller = ({ code: caller }: Site): boolean =>
      now.usage.calleesOf(addressOf(caller)).some(({ file, key }) => file === code.file.path && key === unit.key);
    const calls = callsThatMean((callsByName.get(unit.name) ?? []).filter(isCaller), unit);
    return { code, fn: unit.node, name: nameOf(code), calls };
  });
}

export const findMiscalls = (proof: Proof): Problem[] =>
  problemsOf('unresolved', [
    ...redefinitions(proof),
    ...helpersOf(proof).flatMap((helper) => [
      ...wrongArguments(helper),
      ...(proof.change.predecessorOf(helper.code) ? [] : [...wrongResult(helper), ...wrongContext(helper)]),
    ]),
  ]);
