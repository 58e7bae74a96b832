// Code that means something else in another function.
import type { SyntaxNode } from '@debtmap/model';
import { calledName, isLocal, pathOf } from '@debtmap/parser/internal';
import { enclosing, frameOf, holds, textOf, type Subject } from '../../subject.js';
import type { Tie } from '../language.js';
import { hostOf, isStrict, ownerOf } from './host.js';
import { isElement, isNamed, nodesIn, pathFrom, statementsOf } from './syntax.js';
import { charBefore, tokenBefore, wordBefore } from './tokens.js';

type Finder = (subject: Subject, node: SyntaxNode) => Tie | Tie[] | null;

const isOwnedInside = (subject: Subject, node: SyntaxNode): boolean => {
  const owner = ownerOf(subject, node);
  return !!owner && subject.parents.has(owner);
};

const isSuperCall = (node: SyntaxNode | undefined): boolean => node?.kind === 'call' && isNamed(node.callee, 'super');

export const isImplicitReceiver = (subject: Subject, node: SyntaxNode): boolean =>
  (isNamed(node, 'this') || isNamed(node, 'super')) && !isOwnedInside(subject, node);

function ofCall(subject: Subject, node: SyntaxNode): Tie | null {
  const isTarget = node.kind === 'member' && pathOf(node)?.join('.') === 'new.target';
  const word = isTarget ? 'new.target' : isNamed(node, 'arguments') ? 'arguments' : isSuperCall(node) && 'super()';
  return word ? { at: node, within: ownerOf(subject, node), reason: `it uses \`${word}\`` } : null;
}

function ofReceiver(subject: Subject, node: SyntaxNode): Tie | null {
  if (node.kind !== 'identifier' || (node.name !== 'this' && node.name !== 'super')) return null;
  if (isOwnedInside(subject, node))
    return { at: node, within: ownerOf(subject, node), reason: `it uses the \`${node.name}\` of a callback` };
  const isLost = node.name === 'super' && hostOf(subject, { usesReceiver: true }).kind === 'bound';
  return isLost ? { at: node, reason: 'it uses `super`' } : null;
}

/** The tree keeps the object of a `with` and its body, but not the keyword. */
function isObjectOfWith({ tree }: Subject, node: SyntaxNode): boolean {
  if (charBefore(tree, node.start) !== '(') return false;
  const { word, start } = wordBefore(tree, tokenBefore(tree, node.start) - 1);
  return word === 'with' && charBefore(tree, start) !== '.';
}

function ofScope(subject: Subject, node: SyntaxNode): Tie | null {
  if (node.kind === 'call' && isNamed(node.callee, 'eval'))
    return { at: node, bindsAll: true, reason: 'the function calls `eval`, which can see any variable' };
  const isWith =
    subject.parents.get(node)?.kind !== 'parameter' && node.kind !== 'parameter' && isObjectOfWith(subject, node);
  return isWith ? { at: node, bindsAll: true, reason: 'the function uses `with`' } : null;
}

function ofStatement(subject: Subject, node: SyntaxNode): Tie | null {
  if (node.kind === 'statement' && node.expression.kind === 'literal')
    return { at: node, within: frameOf(subject, node), reason: 'it holds a directive' };
  if (node.kind !== 'with') return null;
  const parent = subject.parents.get(node) ?? node;
  const within = { start: node.start, end: (statementsOf(parent).at(-1) ?? parent).end };
  return { at: node, within, reason: 'its `using` would release the resource earlier' };
}

/** A function or a class that is written as a value is the only one to see its own name. */
function ofOwnName(subject: Subject, node: SyntaxNode): Tie | null {
  const binding = node.kind === 'identifier' ? subject.semantics.bindingOf(node) : undefined;
  const [declaration] = binding?.declarations ?? [];
  if (!binding || !declaration || binding.kind !== 'function' || binding.scope.node !== declaration) return null;
  return holds(subject.home, declaration)
    ? { at: node, within: declaration, reason: `it uses \`${binding.name}\`, which only that function can see` }
    : null;
}

function isNewError({ semantics }: Subject, node: SyntaxNode): boolean {
  const [declaration] = semantics.bindingOf(node)?.declarations ?? [];
  const value = declaration?.kind === 'variable' ? declaration.value : node;
  return calledName(value).endsWith('Error');
}

/** The depth of the stack is fixed where an error is made, which may be far from where it is read. */
function ofStack(subject: Subject, node: SyntaxNode): Tie | null {
  if (node.kind !== 'member') return null;
  const isMade = node.name === 'stack' && isNewError(subject, node.object);
  if (!isMade && !/^(?:captureStackTrace|prepareStackTrace|caller)$/.test(node.name)) return null;
  const [declaration] = (isMade && subject.semantics.bindingOf(node.object)?.declarations) || [];
  return { at: declaration ?? node, reason: 'it inspects the call stack' };
}

/** JSX is compiled to calls of one of these, which the text does not show. */
function ofMarkup({ semantics, home }: Subject, node: SyntaxNode): Tie[] {
  return (isElement(node) ? ['h', 'React', 'createElement'] : []).flatMap((name) => {
    const binding = semantics.lookUp(name, node.start);
    const isGiven = binding?.kind === 'parameter' || !!binding?.imported;
    return binding && isGiven && isLocal(binding) && holds(home, binding.scope)
      ? { at: node, within: binding.scope, reason: `its JSX may need \`${name}\`` }
      : [];
  });
}

/** Svelte compiles a variable that is set to a rune, and each use of it, to a signal. */
function ofRune({ parents, semantics }: Subject, node: SyntaxNode): Tie[] {
  if (node.kind !== 'call' || !/^\$(?:state|derived|props)$/.test(pathOf(node.callee)?.[0] ?? '')) return [];
  const parent = parents.get(node);
  const targets = parent?.kind === 'variable' ? nodesIn([parent.target]) : [];
  const uses = targets.flatMap((target) => semantics.bindingOf(target)?.references ?? []).map((use) => use.node);
  return [node, ...uses].map((at) => ({ at, reason: 'it uses a Svelte rune, and a copy would not be reactive' }));
}

const FINDERS: Finder[] = [ofRune, ofMarkup, ofCall, ofReceiver, ofScope, ofStatement, ofOwnName, ofStack];

/** Outside strict mode, a parameter and its entry in `arguments` are one variable. */
function ofAliases(subject: Subject, nodes: SyntaxNode[]): Tie[] {
  const owners = new Set(nodes.flatMap((node) => (isNamed(node, 'arguments') && ownerOf(subject, node)) || []));
  return subject.graph.variables
    .filter(({ binding: { kind, scope } }) => kind === 'parameter' && owners.has(scope.node))
    .flatMap(({ binding }) =>
      binding.references
        .filter(({ use, node }) => use !== 'read' && !isStrict(subject, pathFrom(subject, node)))
        .map(({ node }) => ({
          at: node,
          within: binding.scope.node,
          reason: `it sets \`${binding.name}\`, which \`arguments\` shows too`,
        })),
    );
}

/** Whether TypeScript wants to see the constructor itself set a field. */
function isSetByConstructor(subject: Subject, name: string): boolean {
  const type = subject.ancestors.at(-1);
  const field = type?.kind === 'class' && type.members.find((each) => each.kind === 'field' && each.name === name);
  if (!field || field.kind !== 'field') return false;
  const head = textOf(subject, { start: field.start, end: (field.type ?? field.value ?? field).start });
  return /\breadonly\s/.test(head) || (!field.value && !/[?!]\s*:|\bdeclare\s/.test(head));
}

function ofConstructor(subject: Subject, nodes: SyntaxNode[]): Tie[] {
  const { fn, tree } = subject;
  if (fn.form !== 'constructor') return [];
  const ready = nodes.findLast((node) => isSuperCall(node) && !isOwnedInside(subject, node))?.end ?? 0;
  return nodes.flatMap((node): Tie | Tie[] => {
    if (node.start < ready && isImplicitReceiver(subject, node))
      return { at: node, reason: 'it uses `this` before `super()` has run' };
    if (tree.language !== 'typescript' || node.kind !== 'assign' || node.target.kind !== 'member') return [];
    const { object, name } = node.target;
    return isNamed(object, 'this') && isSetByConstructor(subject, name)
      ? { at: node, reason: `it sets \`${name}\`, which the constructor has to set` }
      : [];
  });
}

function ofSurroundings(subject: Subject): Tie[] {
  const { ancestors, fn, home } = subject;
  const tie = (reason: string): Tie[] => [{ at: fn, bindsAll: true, reason }];
  if (home.kind === 'labeled' && home.label === '$')
    return tie('Svelte tracks the variables that a `$:` statement names');
  const isInWith = ancestors.some((outer) => {
    const parts = outer.kind === 'group' ? outer.parts : statementsOf(outer);
    const before = parts[parts.findIndex((part) => holds(part, fn)) - 1];
    return !!before && isObjectOfWith(subject, before);
  });
  return isInWith ? tie('the function stands in a `with`') : [];
}

/** When a generator is closed, a `finally` that yields or jumps would stop only the new one from ending. */
function ofCleanup(subject: Subject): Tie[] {
  const resumes = [...subject.marks.filter(({ does }) => does === 'yields'), ...subject.graph.jumps];
  return resumes.flatMap(({ node }) => {
    const frame = frameOf(subject, node);
    const attempt = [...enclosing(subject, node)].find(
      (each) => each.kind === 'try' && each.finalizer && holds(each.finalizer, node) && holds(frame, each),
    );
    return attempt ? { at: attempt, within: frame, reason: 'its `finally` yields or jumps' } : [];
  });
}

const known = new WeakMap<Subject, Tie[]>();

export function tiesOf(subject: Subject): Tie[] {
  const nodes = [...subject.parents.keys()];
  const ties = known.get(subject) ?? [
    ...nodes.flatMap((node) => FINDERS.flatMap((find) => find(subject, node) ?? [])),
    ...[ofAliases(subject, nodes), ofConstructor(subject, nodes), ofSurroundings(subject), ofCleanup(subject)].flat(),
  ];
  known.set(subject, ties);
  return ties;
}
