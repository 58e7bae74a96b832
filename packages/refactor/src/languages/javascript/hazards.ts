// What makes a step change behaviour, or read badly, although its variables and jumps allow it.
import type { Variable } from '@debtmap/metrics/internal';
import type { Span, SyntaxNode } from '@debtmap/model';
import { pathOf } from '@debtmap/parser/internal';
import { chainOf } from '../../cuts/chains.js';
import { refuse, type Cut, type Refusal, type Reshape } from '../../steps.js';
import { enclosing, frameOf, holds, type Subject } from '../../subject.js';
import { whyItRunsElsewhere } from './elsewhere.js';
import { hostOf, isUnderHome } from './host.js';
import { negationOf } from './negation.js';
import { styleOf } from './style.js';
import { isHookCall, isSetAtOnce, mayBeNull, nameOf, nodesIn, statementsOf, valuesOf } from './syntax.js';
import { tiesOf } from './ties.js';
import { whyTimingChanges } from './timing.js';
import { hasLaterDeclarator, isLaterDeclarator, tokenAfter } from './tokens.js';

type Check = (subject: Subject, cut: Cut) => string | null;

export const isDeclaredIn = (span: Span, { binding }: Variable): boolean =>
  binding.declarations.some((declaration) => holds(span, declaration));

const ofEdges: Check = (subject, { region: { nodes, parent, form }, locals }) => {
  const { tree } = subject;
  const [first = parent, last = parent] = [nodes[0], nodes.at(-1)];
  if (form === 'statements')
    return isLaterDeclarator(tree, first) || hasLaterDeclarator(tree, last) ? 'it is only part of a declaration' : null;
  if (locals.length > 0) return 'it sets a variable inside an expression';
  if (first.kind === 'if' && parent.kind === 'if' && parent.otherwise === first)
    return 'it is only the tail of a chain';
  const isTagged = first.kind === 'template' && parent.kind === 'call' && parent.end === first.end;
  return isTagged ? 'it is the text of a tagged template' : null;
};

const ofSeveralOutputs: Check = (subject, { region, inputs, outputs, call }) => {
  if (outputs.length < 2) return null;
  if (!styleOf(subject).isModern) return 'it sets several variables, and the file does not use destructuring';
  if (outputs.filter((output) => inputs.includes(output)).length > 1)
    return 'it would take several variables only to hand them back';
  const declared = outputs.filter((output) => isDeclaredIn(region, output));
  const isUniform = declared.length === outputs.length && new Set(outputs.map(({ isHoisted }) => isHoisted)).size === 1;
  return isUniform || (declared.length === 0 && call === 'plain') ? null : 'it declares some variables and sets others';
};

const ofOutput: Check = (subject, { region, inputs, outputs: [output, other], call }) => {
  if (!output || other) return null;
  const { nodes, siblings } = region;
  const values = call === 'required' ? valuesOf(output, nodes, region) : [];
  if (values.some(mayBeNull) && !isSetAtOnce(output, nodes))
    return `\`${nameOf(output)}\` may be null or undefined, so nothing is left to say that it leaves early`;
  const before = siblings[siblings.findIndex((node) => node === nodes[0]) - 1];
  const isStartedAbove =
    before?.kind === 'variable' && before.value?.kind === 'literal' && !isLaterDeclarator(subject.tree, before);
  return isStartedAbove && call === 'plain' && inputs.includes(output) && output.binding.declarations.includes(before)
    ? `it belongs with the declaration of \`${nameOf(output)}\``
    : null;
};

const ofFinally: Check = (subject, { region, outputs, exits, shortcuts }) => {
  const passesFinally = (jump: SyntaxNode): boolean =>
    [...enclosing(subject, jump)].some((node) => node.kind === 'try' && node.finalizer && holds(region, node));
  return outputs.length > 0 && [...exits, ...shortcuts].some(passesFinally) ? 'it leaves through a `finally`' : null;
};

/** All cases share one scope, so a variable may be in scope although its declaration has not run. */
const ofSkippedDeclarations: Check = (subject, { region, inputs, outputs, locals }) => {
  const skipped = [...inputs, ...outputs, ...locals].find(({ binding: { scope, declarations } }) => {
    const cases = scope.node.kind === 'switch' ? scope.node.cases : [];
    return cases.some((each) => declarations.some((node) => holds(each, node)) && !holds(each, region));
  });
  if (skipped) return `\`${nameOf(skipped)}\` is declared in another case`;
  const isInBlock = (node: SyntaxNode): boolean =>
    node.kind === 'function' && subject.parents.has(node) && subject.parents.get(node) !== frameOf(subject, node).body;
  const unsure = inputs.find(({ binding }) =>
    binding.declarations.some((node) => isInBlock(node) && !holds(subject.parents.get(node) ?? node, region)),
  );
  return unsure ? `\`${nameOf(unsure)}\` is declared in another block` : null;
};

const ofPrivateNames: Check = (subject, cut) => {
  const type = subject.ancestors.findLast(({ kind }) => kind === 'class');
  const host = hostOf(subject, cut);
  if (!type || !isUnderHome(subject, type) || host.kind === 'method') return null;
  const isPrivate = (node: SyntaxNode): boolean =>
    node.kind === 'member'
      ? node.name.startsWith('#')
      : subject.tree.text[node.start] === '#' && node.kind === 'binary';
  return nodesIn(cut.region.nodes).some(isPrivate) ? 'it uses a private name, which only the class can see' : null;
};

/** Hooks may move into a hook of their own, which is called as unconditionally as they were. */
const ofHooks: Check = (subject, cut) => {
  if (!nodesIn(cut.region.nodes, false).some(isHookCall)) return null;
  const { region, call, usesReceiver, isAsync, shortcuts } = cut;
  const isTopLevel =
    region.parent === subject.fn.body &&
    region.form === 'statements' &&
    !subject.ancestors.some(({ kind }) => kind === 'function');
  const isHook = isTopLevel && call === 'plain' && shortcuts.length === 0 && !usesReceiver && !isAsync;
  return isHook ? null : 'it calls a hook, and cannot become one';
};

const ofPlace: Check = (subject, { region }) => whyItRunsElsewhere(subject, region.nodes[0] ?? region.parent);

const CHECKS = [
  ofEdges,
  ofPlace,
  ofSeveralOutputs,
  ofOutput,
  ofFinally,
  ofSkippedDeclarations,
  ofPrivateNames,
  ofHooks,
  whyTimingChanges,
];

/** A `switch` reads its value once, and compares strictly. */
function ofSwitch(subject: Subject, { node }: Reshape): string | null {
  const comparisons = nodesIn(chainOf(node).map(({ condition }) => condition)).filter((each) => each.kind === 'binary');
  if (comparisons.some(({ operator }) => operator !== '===')) return 'it compares with `==`, and a `switch` does not';
  const names = pathOf(comparisons[0]?.operands[0])?.slice(1) ?? [];
  const isGetter = (name: string): boolean =>
    subject.tree.text.includes(`get ${name}(`) ||
    subject.tree.text.includes(`get ${name} (`) ||
    /\bdefinePropert|\bProxy\b/.test(subject.tree.text);
  return names.some(isGetter) ? 'the value that it compares may come from a getter' : null;
}

function ofGuard(subject: Subject, { move, node }: Reshape): string | null {
  const lifted = move === 'invert' ? node.body : node.otherwise;
  const kept = statementsOf(lifted).find(({ kind }) => kind === 'with' || kind === 'function');
  if (kept) return `its block is the scope of ${kept.kind === 'with' ? 'a `using`' : 'a function'}`;
  return move === 'invert' && negationOf(subject, node) === null ? 'its condition has no plain opposite' : null;
}

function ofReshape(subject: Subject, step: Reshape): string | null {
  const { tree } = subject;
  const tie = tiesOf(subject).find(({ bindsAll }) => bindsAll);
  if (tie) return tie.reason;
  if (step.move === 'switch') return ofSwitch(subject, step);
  if (step.exit) return ofGuard(subject, step);
  const next = tokenAfter(tree, step.node.end);
  return /^else\b/.test(tree.text.slice(next, next + 5)) ? 'it would take the `else` that follows it' : null;
}

function reasonAgainst(subject: Subject, step: Cut | Reshape): string | null {
  if (!('region' in step)) return ofReshape(subject, step);
  if (step.region.form === 'callback')
    return isHookCall(step.region.parent) ? 'a hook needs its function inline, where linters check it' : null;
  return CHECKS.reduce<string | null>((reason, check) => reason ?? check(subject, step), null);
}

export function hazardOf(subject: Subject, step: Cut | Reshape): Refusal | null {
  const reason = reasonAgainst(subject, step);
  return reason ? refuse(reason) : null;
}
