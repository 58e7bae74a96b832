// What makes a step change behaviour, beyond what the flow of values and the ties show.
import { isWrite, type Variable } from '@debtmap/metrics/internal';
import type { CatchNode, Span, SyntaxNode, TryNode } from '@debtmap/model';
import { calledName } from '@debtmap/parser/internal';
import { oncePer } from '@debtmap/support';
import { refuse, type Cut, type Refusal, type Reshape } from '../../steps.js';
import { enclosing, holds, textOf, type Subject } from '../../subject.js';
import { lifetimeHazard } from './lifetime.js';
import { frameAround, isAt, lastName, nodesIn } from './nodes.js';
import { receiverOf } from './placement.js';
import { compilerOf } from './ties.js';

type Check = (subject: Subject, cut: Cut) => string | null;

const around = (subject: Subject, { region }: Cut): SyntaxNode[] => [
  ...enclosing(subject, region.nodes[0] ?? region.parent),
];

const catches = ({ types }: CatchNode, names: RegExp): boolean =>
  (types.length > 0 ? types.map(lastName) : ['BaseException']).some((name) => names.test(name));

const triesAround = (subject: Subject, cut: Cut): TryNode[] =>
  around(subject, cut).filter((node): node is TryNode => node.kind === 'try' && holds(node.body, cut.region));

/** A generator or a coroutine turns a `StopIteration` that leaves it into a `RuntimeError`. */
const stopIteration: Check = (subject, cut) => {
  if (!cut.isGenerator && !cut.isAsync) return null;
  const { nodes } = cut.region;
  const mayStop =
    nodesIn(nodes, 'call').some((call) => /^(?:next|__next__|send)$/.test(calledName(call))) ||
    /\bStopIteration\b/.test(textOf(subject, cut.region));
  const names = mayStop ? /^(?:StopIteration|RuntimeError|(?:Base)?Exception)$/ : /^StopIteration$/;
  const isSeen =
    triesAround(subject, cut).some(({ handlers }) => handlers.some((handler) => catches(handler, names))) ||
    (mayStop && around(subject, cut).some(({ kind }) => kind === 'with'));
  return isSeen ? 'a `StopIteration` in it would become a `RuntimeError`' : null;
};

/** `yield from` raises `GeneratorExit` again, even if the inner generator has dealt with it. */
const generatorExit: Check = (_, { isGenerator, region }) => {
  const has = (node: SyntaxNode | null, ...kinds: SyntaxNode['kind'][]): boolean =>
    !!node && kinds.some((kind) => nodesIn([node], kind).length > 0);
  const raisesAgain = ({ body }: CatchNode): boolean => {
    const last = body.kind === 'block' ? body.body.at(-1) : null;
    return last?.kind === 'throw' && !last.value && !has(body, 'yield', 'return', 'jump');
  };
  const stops = (node: TryNode): boolean =>
    has(node.finalizer, 'yield', 'return', 'jump') ||
    node.handlers.some((handler) => catches(handler, /^(?:GeneratorExit|BaseException)$/) && !raisesAgain(handler));
  const isStopped = isGenerator && nodesIn(region.nodes, 'try').some((node) => has(node, 'yield') && stops(node));
  return isStopped ? 'it may catch the `GeneratorExit` that closes the generator' : null;
};

const traceback: Check = (subject, cut) =>
  triesAround(subject, cut).some((node) =>
    /\btb_(?:next|frame|lineno)\b|_tb\(|limit=/.test(textOf(subject, { start: node.body.end, end: node.end })),
  )
    ? 'the code around it reads the frames of a traceback'
    : null;

const place: Check = (subject, cut) => {
  const { region, isAsync, usesReceiver } = cut;
  const frame = frameAround(subject, cut);
  if (isAsync && !frame.isAsync) return 'it is an async generator expression';
  if (frame.body && !holds(frame.body, region)) return 'it is part of a signature';
  const receiver = usesReceiver && subject.semantics.lookUp(receiverOf(subject) ?? '', region.start);
  if (receiver && receiver.scope.node !== subject.fn) return `\`${receiver.name}\` means something else there`;
  if (region.form !== 'expression') return null;
  if (around(subject, cut).some(({ kind }) => kind === 'template')) return 'it is inside an f-string';
  const isAnnotation = (node: SyntaxNode): boolean => 'type' in node && !!node.type && holds(node.type, region);
  if (around(subject, cut).some(isAnnotation)) return 'it is part of an annotation';
  return region.parent.kind === 'unary' && region.parent.operator === 'delete' ? 'it is what `del` deletes' : null;
};

/** The values of a `return` are read before a `finally` runs. */
const lateWrite: Check = (_, { region, outputs, shortcuts }) => {
  const late = outputs.find(({ accesses }) =>
    nodesIn(region.nodes, 'try').some(
      (node) =>
        shortcuts.some((jump) => holds(node, jump)) &&
        accesses.some((access) => isWrite(access) && !!node.finalizer && isAt(node.finalizer, access)),
    ),
  );
  return late ? `its \`finally\` sets \`${late.binding.name}\` after a jump` : null;
};

const nonlocalsOf = oncePer(({ fn }: Subject) => nodesIn([fn], 'outer').filter(({ form }) => form === 'nonlocal'));

/** A name is a variable only in a function that assigns to it, so each side of the cut that has it has to do that. */
function losesItsScope(subject: Subject, { region, inputs, outputs }: Cut, variable: Variable): boolean {
  const { binding, accesses } = variable;
  const mentions: Span[] = [
    ...binding.references.map(({ node }) => node),
    ...nonlocalsOf(subject).filter((node) => node.names.includes(binding.name) && holds(binding.scope, node)),
  ];
  const isBound = (inside: boolean): boolean =>
    (inside ? inputs : outputs).includes(variable) ||
    accesses.some((access) => isWrite(access) && !access.closure && isAt(region, access) === inside);
  return [true, false].some((inside) => mentions.some((node) => holds(region, node) === inside) && !isBound(inside));
}

const scopes: Check = (subject, cut) => {
  const lost = subject.graph.variables.find(
    (variable) =>
      variable.kind !== 'outer' &&
      variable.kind !== 'receiver' &&
      holds(variable.binding.scope, cut.region) &&
      !holds(cut.region, variable.binding.scope) &&
      losesItsScope(subject, cut, variable),
  );
  return lost ? `\`${lost.binding.name}\` would no longer be the same variable` : null;
};

/** A jump out of `except … as e`, or through a `finally`, deletes a variable on a way that the graph does not have. */
const deletedOnTheWay: Check = (subject, { region, inputs, outputs }) => {
  const isLeft = (node: SyntaxNode): boolean =>
    node.kind === 'try' &&
    !holds(node, region) &&
    subject.graph.jumps.some((jump) => jump.node.kind === 'jump' && holds(node, jump.node));
  const deleted = [...inputs, ...outputs].find(({ accesses }) =>
    accesses.some(
      (access) =>
        access.how === 'unset' && [...subject.parents.keys()].some((node) => isAt(node, access) && isLeft(node)),
    ),
  );
  return deleted ? `\`${deleted.binding.name}\` may have been deleted` : null;
};

const contortion: Check = (_, { call, outputs }) =>
  call === 'required' && outputs.length > 2 ? 'it both leaves early and sets several variables' : null;

const CHECKS = [
  contortion,
  place,
  stopIteration,
  generatorExit,
  traceback,
  lateWrite,
  scopes,
  deletedOnTheWay,
  lifetimeHazard,
];

function reshapeHazard(subject: Subject, { node, exit }: Reshape): string | null {
  const isGroupHandler = (each: SyntaxNode): boolean =>
    each.kind === 'catch' && /^except\s*\*/.test(textOf(subject, each));
  if (exit?.isNew && [...enclosing(subject, node)].some(isGroupHandler)) return 'nothing may jump out of `except*`';
  return compilerOf(subject);
}

export function hazardOf(subject: Subject, step: Cut | Reshape): Refusal | null {
  const reason =
    'region' in step
      ? CHECKS.reduce<string | null>((found, check) => found ?? check(subject, step), null)
      : reshapeHazard(subject, step);
  return reason ? refuse(reason) : null;
}
