// Whether a test's tree is still whole in a later one, with nothing but new tests added.
import { isTestBlock } from '@debtmap/metrics/internal';
import type { Semantics, SourceTree, SyntaxNode } from '@debtmap/model';
import { calledName, forEachChild, semanticsOf } from '@debtmap/parser/internal';
import { anyLanguage } from '../languages/index.js';
import { boundNamesIn, isMacro, nodesIn, POSITIONS, shapeOf, textOf } from '../nodes.js';
import { checkIn } from './code-elements.js';

export const RUNNER_HOOKS = anyLanguage(({ proof }) => proof.runnerHooks);
const SUITE_HOOKS = anyLanguage(({ proof }) => proof.suiteHooks, 'i');
const TAKES_A_TABLE = /^(?:each|for|parametrize|expand)$/;
const SUBTEST = /^(?:Run|test|step|subTest)$/;
const ONE_MORE_CASE = /^(?:case|test_case)$/;

const isNodeList = (value: unknown[]): value is SyntaxNode[] =>
  value.every((each) => typeof each === 'object' && each !== null && 'kind' in each);

function declaredBy(node: SyntaxNode): string[] {
  if (node.kind === 'variable') return [...boundNamesIn(node.target)];
  const isDeclaration =
    node.kind === 'function' || node.kind === 'class' || node.kind === 'namespace' || node.kind === 'field';
  return isDeclaration && node.name && !(node.kind === 'class' && node.form === 'impl') ? [node.name] : [];
}

/** The names that a new declaration beside a statement would take over: its own, and those that it uses from outside. */
function namesTakenBy(statement: SyntaxNode, { bindingOf }: Semantics): string[] {
  const isInside = ({ start, end }: SyntaxNode): boolean => statement.start <= start && end <= statement.end;
  const used = nodesIn(statement, 'identifier', 'member').filter((node) =>
    node.kind === 'member' ? node.name.startsWith('assert') : !bindingOf(node)?.declarations.some(isInside),
  );
  return [...declaredBy(statement), ...used.map(({ name }) => name)];
}

function listsOpenedBy(node: SyntaxNode): SyntaxNode[] {
  if (node.kind === 'loop') return node.iterable ? [node.iterable] : [];
  if (node.kind === 'variable') return calledName(node.value) === 'require' ? [node.target] : [];
  if (node.kind !== 'call') return [];
  if (node.callee.kind === 'member' && node.callee.name === 'forEach') return [node.callee.object];
  return TAKES_A_TABLE.test(calledName(node)) ? node.arguments : [];
}

/** The lists whose rows are cases, and those that a `require` is taken apart into. */
function openListsIn(root: SyntaxNode): Set<SyntaxNode> {
  const lists = nodesIn(root, 'loop', 'variable', 'call').flatMap(listsOpenedBy);
  const names = new Set(lists.flatMap((node) => (node.kind === 'identifier' ? node.name : [])));
  const named = nodesIn(root, 'variable').flatMap(({ target, value }) =>
    value && target.kind === 'binding' && names.has(target.name) ? value : [],
  );
  return new Set([...lists, ...named]);
}

export class TestComparison {
  private readonly openLists: Set<SyntaxNode>;

  constructor(
    private readonly old: SourceTree,
    private readonly now: SourceTree,
  ) {
    this.openLists = openListsIn(now.root);
  }

  private isNewTest(node: SyntaxNode, taken: Set<string>): boolean {
    const areAll = (): boolean => {
      const parts: SyntaxNode[] = [];
      forEachChild(node, (child) => parts.push(child));
      return parts.every((part) => this.isNewTest(part, taken));
    };
    switch (node.kind) {
      case 'statement':
      case 'await':
      case 'block':
      case 'group':
      case 'export':
        return areAll();
      case 'loop':
        return this.isNewTest(node.body, taken);
      case 'call':
        return this.isTestCall(node);
      default:
        return this.isNewDeclaration(node, taken);
    }
  }

  private isTestCall(node: SyntaxNode): boolean {
    if (node.kind !== 'call') return node.kind === 'member' && this.isTestCall(node.object);
    const isSubtest = SUBTEST.test(calledName(node)) && node.arguments.some(({ kind }) => kind === 'function');
    return (
      isSubtest || isTestBlock(node, this.now.language) || checkIn(node) === 'assertion' || this.isTestCall(node.callee)
    );
  }

  private isNewDeclaration(node: SyntaxNode, taken: Set<string>): boolean {
    const names = declaredBy(node);
    const isFree = (name: string): boolean => !taken.has(name) && !RUNNER_HOOKS.test(name) && !SUITE_HOOKS.test(name);
    const isImpl = node.kind === 'class' && node.form === 'impl';
    const isAutomatic = node.kind === 'function' && shapeOf(node.decorators).includes('"autouse"');
    return isImpl || (names.length > 0 && names.every(isFree) && !isAutomatic);
  }

  private keepsList(old: SyntaxNode[], now: SyntaxNode[], mayAdd: (node: SyntaxNode) => boolean): boolean {
    let next = 0;
    for (const node of now) {
      const wanted = old[next];
      if (wanted && this.keeps(wanted, node)) next++;
      else if (!mayAdd(node)) return false;
    }
    return next === old.length;
  }

  private keepsChildren(parent: SyntaxNode, key: string, old: SyntaxNode[], now: SyntaxNode[]): boolean {
    if (key === 'decorators')
      return this.keepsList(
        old,
        now,
        (node) => node.kind === 'decorator' && ONE_MORE_CASE.test(calledName(node.expression)),
      );
    if (key !== 'body' && key !== 'members')
      return this.keepsList(old, now, () => key === 'elements' && this.openLists.has(parent));
    // Imports are compared apart.
    const [before = [], after = []] = [old, now].map((list) => list.filter(({ kind }) => kind !== 'import'));
    let taken: Set<string> | undefined;
    const findTaken = (): Set<string> => new Set(before.flatMap((each) => namesTakenBy(each, semanticsOf(this.old))));
    return this.keepsList(before, after, (node) => this.isNewTest(node, (taken ??= findTaken())));
  }

  private keepsValue(parent: SyntaxNode, key: string, old: unknown, now: unknown): boolean {
    if (Array.isArray(old) && Array.isArray(now) && isNodeList(old) && isNodeList(now))
      return this.keepsChildren(parent, key, old, now);
    const pair = [old, now];
    return isNodeList(pair) && pair[0] && pair[1] ? this.keeps(pair[0], pair[1]) : shapeOf(old) === shapeOf(now);
  }

  keeps(old: SyntaxNode, now: SyntaxNode): boolean {
    if (old.kind !== now.kind) return false;
    // The tree of a macro's arguments may leave tokens out.
    const tokensOf = (tree: SourceTree, node: SyntaxNode): string => textOf(tree, node).replace(/[\s,]+/g, '');
    if (isMacro(old)) return tokensOf(this.old, old) === tokensOf(this.now, now);
    const values = new Map<string, unknown>(Object.entries(now));
    return Object.entries(old).every(
      ([key, value]) => POSITIONS.has(key) || this.keepsValue(now, key, value, values.get(key)),
    );
  }
}
