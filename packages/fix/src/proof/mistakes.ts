// Changes that keep every name and value of the code, and still make it do less.
import type { CallNode, FunctionNode, SyntaxNode } from '@debtmap/model';
import { calledName, pathOf } from '@debtmap/parser/internal';
import { anyLanguage, TRAITS } from '../languages/index.js';
import { boundNamesIn, calledPathOf, isGenerator, nodesIn, usesName } from '../nodes.js';
import { isTest, nameOf, type Code } from './code.js';
import type { ParsedChange } from './parsed-change.js';
import { problemsOf, type Problem } from './proof.js';
import { placeOf, sitesIn, type Site } from './sites.js';

const WAITS =
  /^(?:all\w*|any|race|gather|wait\w*|\w*join\w*|create_task|ensure_future|spawn|timeout|select|push|append)$/;
const REMOVABLE_DECORATORS = anyLanguage(({ proof }) => proof.removableDecorators);

const nameIn = (node: SyntaxNode): string | undefined =>
  node.kind === 'call' ? calledName(node) : node.kind === 'binding' ? node.name : pathOf(node)?.at(-1);

/** Whether a call's promise is used as if it were its result. */
function isLeftPending({ code, node, parent }: Site<CallNode>): boolean {
  if (parent.kind === 'if') return parent.condition === node;
  if (parent.kind !== 'variable' && parent.kind !== 'assign') return /^(?:binary|statement)$/.test(parent.kind);
  const name = nameIn(parent.target) ?? '';
  const uses = nodesIn(code.node, 'identifier').filter((each) => each.name === name);
  const settles = (each: SyntaxNode): boolean => {
    if (each.kind === 'await' || (each.kind === 'return' && uses.length === 1))
      return !!each.value && nameIn(each.value) === name;
    if (each.kind === 'member') return /^(?:then|catch|finally)$/.test(each.name) && nameIn(each.object) === name;
    return each.kind === 'call' && WAITS.test(calledName(each)) && usesName(each, name);
  };
  return parent.target.kind !== 'member' && !nodesIn(code.node, 'await', 'return', 'member', 'call').some(settles);
}

const newFunctionsIn = (change: ParsedChange, after: Code[], isWanted: (fn: FunctionNode) => boolean): string[] =>
  after.flatMap((code) => (code.unit && !change.predecessorOf(code) && isWanted(code.unit.node) ? code.unit.name : []));

function lostAwaits(change: ParsedChange, before: Code[], after: Code[]): string[] {
  const pathIn = ({ node }: Site<CallNode>): string => calledPathOf(node);
  const oldCalls = sitesIn(before, 'call');
  const helpers = newFunctionsIn(change, after, (fn) => fn.isAsync && !isGenerator(fn));
  const awaited = new Set([
    ...oldCalls.filter(({ parent }) => parent.kind === 'await').map(pathIn),
    ...helpers.flatMap((name) => [name, `self.${name}`, `this.${name}`]),
  ]);
  const excused = new Set(['', ...oldCalls.filter(isLeftPending).map(pathIn)]);
  const plain = new Set(change.after.flatMap(({ unit }) => (unit?.node.isAsync === false ? unit.name : [])));
  // Top-level code starts an async `main` without waiting for it.
  return sitesIn(after, 'call')
    .filter((site) => awaited.has(pathIn(site)) && !excused.has(pathIn(site)) && !plain.has(calledName(site.node)))
    .filter((site) => site.code.unit && isLeftPending(site))
    .map((site) => `${placeOf(site)} does not await ${pathIn(site)}`);
}

function lostDecorators(change: ParsedChange, old: Code): string[] {
  const namesOf = (code: Code): string[] =>
    code.unit?.node.decorators.flatMap(({ expression }) => nameIn(expression) ?? []) ?? [];
  const now = change.successorOf(old);
  return namesOf(old)
    .filter((name) => now && !REMOVABLE_DECORATORS.test(name) && !namesOf(now).includes(name))
    .map((name) => `${nameOf(old)} has lost its decorator or attribute ${name}`);
}

function undeferredCalls(before: Code[], after: Code[]): string[] {
  const [old = [], now = []] = [before, after].map((codes) =>
    sitesIn(codes, 'schedule').flatMap(({ node }) => nodesIn(node, 'call')),
  );
  const plain = sitesIn(before, 'call').flatMap(({ node }) => (old.includes(node) ? [] : calledName(node)));
  const [wasDeferred, isDeferred] = [new Set(old.map(calledName)), new Set(now.map(calledName))];
  const hasLostIt = (name: string): boolean => wasDeferred.has(name) && !isDeferred.has(name) && !plain.includes(name);
  // It is still put off if the helper that it moved into is.
  return sitesIn(after, 'call')
    .filter(
      ({ code, node, parent }) =>
        parent.kind === 'statement' && hasLostIt(calledName(node)) && !isDeferred.has(code.unit?.name ?? ''),
    )
    .map((site) => `${placeOf(site)} calls ${calledName(site.node)} at once, where it was under a defer or a go`);
}

/** A function as a condition is always true. */
function uncalledHelpers(change: ParsedChange, after: Code[]): string[] {
  const helpers = newFunctionsIn(change, after, ({ form }) => form === 'declaration');
  const testsTruth = (parent: SyntaxNode): boolean =>
    parent.kind === 'if' ? parent.form !== 'ternary' : parent.kind === 'unary' && parent.operator === '!';
  return sitesIn(after, 'identifier')
    .filter(
      ({ code, node, parent }) =>
        helpers.includes(node.name) && testsTruth(parent) && !boundNamesIn(code.node).has(node.name),
    )
    .map((site) => `${placeOf(site)} tests the function ${site.node.name}, and does not call it`);
}

/** The mistakes that only some languages allow, where there are more of a kind than before. */
function languageMistakes(before: Code[], after: Code[]): string[] {
  return Object.entries(TRAITS).flatMap(([language, { proof }]) =>
    (proof.mistakes ?? []).flatMap(({ find, message }) => {
      const [old = [], now = []] = [before, after].map((codes) =>
        sitesIn(codes, 'block').flatMap((site) => (site.code.file.tree.language === language ? find(site) : [])),
      );
      return now.length > old.length ? now.map((site) => `${placeOf(site)} ${message}`) : [];
    }),
  );
}

export function findMistakes(change: ParsedChange): Problem[] {
  const [before = [], after = []] = [change.before, change.after].map((codes) =>
    codes.filter((code) => change.isEdited(code) && !isTest(code)),
  );
  return problemsOf('gutted', [
    ...before.flatMap((old) => lostDecorators(change, old)),
    ...lostAwaits(change, before, after),
    ...undeferredCalls(before, after),
    ...uncalledHelpers(change, after),
    ...languageMistakes(before, after),
  ]);
}
