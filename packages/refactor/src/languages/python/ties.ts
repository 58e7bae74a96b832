// Python code that means something else in another function.
import type { CallNode, OuterNode, SyntaxNode } from '@debtmap/model';
import { calledName } from '@debtmap/parser/internal';
import { oncePer } from '@debtmap/support';
import { enclosing, frameOf, holds, type Subject } from '../../subject.js';
import type { Tie } from '../language.js';
import { classAround, decoratorsOf, isAt, lastName, nodesIn, typeParametersOf } from './nodes.js';
import { isBareSuper, needsClass, placementWithReceiver } from './placement.js';
import { lazyStackReason, stackTieOf } from './stack.js';

const COMPILES =
  /^(?:n?jit|jitclass|(?:gu)?vectorize|stencil|c?func|ccall|script(?:_method)?|kernel|compile|overload_method|prim_func)$/;

/** Why nothing in the function may change: its text or its code object is used, and not only its result. */
export const compilerOf = oncePer((subject: Subject): string | null => {
  const { fn, ancestors, tree } = subject;
  const compiler = [fn, ...ancestors]
    .flatMap((node) => (node.kind === 'function' || node.kind === 'class' ? decoratorsOf(node) : []))
    .find((name) => COMPILES.test(name));
  if (compiler) return `\`@${compiler}\` compiles the function`;
  const name = /^\w+$/.exec(fn.name ?? '')?.[0];
  const use = new RegExp(`\\b(?:n?jit|script|getsource(?:lines)?)\\((?:\\w+\\.)?${name}\\b|\\b${name}\\.__code__`);
  return name && use.test(tree.text) ? "the file uses the function's source or its code object" : null;
});

function readsVariablesByName({ semantics }: Subject, call: CallNode): boolean {
  const [name, [first, second]] = [calledName(call), call.arguments];
  // As in pandas, where `@x` is the caller's variable.
  if (call.callee.kind === 'member' && /^(?:query|eval)$/.test(name))
    return !!first && nodesIn([first], 'literal').some(({ value }) => /@\w/.test(value));
  const isBuiltIn = semantics.bindingOf(call.callee)?.kind === 'free' || /^builtins\./.test(nameOfCallee(call));
  if (!isBuiltIn) return false;
  if (/^(?:eval|exec)$/.test(name)) return !second || second.kind === 'literal';
  return /^(?:locals|vars|dir)$/.test(name) && !first;
}

const nameOfCallee = ({ callee }: CallNode): string =>
  callee.kind === 'member' ? `${lastName(callee.object)}.${callee.name}` : '';

function callTie(subject: Subject, call: CallNode): Tie | null {
  if (readsVariablesByName(subject, call))
    return { at: call, bindsAll: true, reason: `the function's variables are read by \`${calledName(call)}\`` };
  const frame = frameOf(subject, call);
  if (isBareSuper(call) && frame !== subject.fn) return { at: call, within: frame, reason: 'it calls `super()`' };
  if (isBareSuper(call) && !classAround(subject)) return { at: call, reason: 'it calls `super()`' };
  return stackTieOf(subject, call);
}

/** It can move only with all uses of its names. */
function outerTie(subject: Subject, node: OuterNode): Tie {
  const frame = frameOf(subject, node);
  const uses = subject.graph.accesses
    .filter((access) => node.names.includes(access.variable.binding.name) && isAt(frame, access))
    .map(({ at }) => at);
  const within = { start: Math.min(node.start, ...uses), end: Math.max(node.end, ...uses) };
  return { at: node, within, reason: `other code needs its \`${node.form}\` statement` };
}

function yieldTie(subject: Subject, node: SyntaxNode): Tie | null {
  const frame = frameOf(subject, node);
  if (frame.isAsync) return { at: node, within: frame, reason: 'an async generator has no `yield from`' };
  const isCoroutine = decoratorsOf(frame).some((name) => /^(?:coroutine|inlineCallbacks)$/.test(name));
  return isCoroutine ? { at: node, within: frame, reason: 'its `yield` is that of a coroutine' } : null;
}

function nameTie(subject: Subject, node: SyntaxNode & { name: string }): Tie | null {
  const { parents, semantics } = subject;
  if (semantics.bindingOf(node)?.kind !== 'free') return null;
  if (/^(?:locals|eval|exec)$/.test(node.name) && calledName(parents.get(node)) !== node.name)
    return { at: node, bindsAll: true, reason: `the function's variables may be read by \`${node.name}\`` };
  const isTypeParameter = typeParametersOf(subject).includes(node.name);
  return isTypeParameter ? { at: node, reason: `it uses the type parameter \`${node.name}\`` } : null;
}

function tieAt(subject: Subject, node: SyntaxNode): Tie | null {
  if (needsClass(subject, node) && placementWithReceiver(subject) === 'function')
    return { at: node, reason: 'it uses `super()` or a private name, and cannot become a method' };
  if (node.kind === 'call') return callTie(subject, node);
  if (node.kind === 'identifier') return nameTie(subject, node);
  if (node.kind === 'outer') return outerTie(subject, node);
  if (node.kind === 'yield') return yieldTie(subject, node);
  if (node.kind === 'class') return { at: node, reason: 'it defines a class, whose qualified name would change' };
  const handler =
    node.kind === 'throw' && !node.value && [...enclosing(subject, node)].find(({ kind }) => kind === 'catch');
  return handler ? { at: node, within: handler, reason: 'its bare `raise` belongs in the `except` clause' } : null;
}

/** A new function beside a nested one is a new variable of the function around them. */
function outerReader(subject: Subject): CallNode | undefined {
  const around = subject.ancestors.findLast((node) => node.kind === 'function' && !holds(subject.home, node));
  return around && nodesIn([around], 'call').find((call) => readsVariablesByName(subject, call));
}

/** `x += 1` and `del x` make `x` local, which the bindings do not show. With no other assignment, every use of it fails. */
function neverSet(subject: Subject): string | undefined {
  const { fn, graph } = subject;
  const [frames, declared] = [nodesIn([fn], 'function'), nodesIn([fn], 'outer')];
  return graph.accesses.find((access) => {
    const { name, scope } = access.variable.binding;
    const frame = /^(?:update|unset)$/.test(access.how) && frames.findLast((each) => isAt(each, access));
    return (
      frame &&
      (scope.kind === 'module' || !holds(frame, scope)) &&
      !declared.some((node) => node.names.includes(name) && frameOf(subject, node) === frame)
    );
  })?.variable.binding.name;
}

function reasonToStayWhole(subject: Subject): string | null {
  const [reader, unset] = [outerReader(subject), neverSet(subject)];
  if (reader) return `the variables around it are read by \`${calledName(reader)}\``;
  if (subject.graph.variables.some(({ binding }) => /^__traceback_?hide__$/.test(binding.name)))
    return 'the function hides its frame from tracebacks';
  return unset ? `\`${unset}\` never has a value` : compilerOf(subject);
}

export function tiesOf(subject: Subject): Tie[] {
  const reason = reasonToStayWhole(subject) ?? lazyStackReason(subject);
  if (reason) return [{ at: subject.fn, bindsAll: true, reason }];
  return [...subject.parents.keys()].flatMap((node) => tieAt(subject, node) ?? []);
}
