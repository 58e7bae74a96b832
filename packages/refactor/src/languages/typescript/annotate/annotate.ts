// Works out all the types of one new function.
import type { Variable } from '@debtmap/metrics/internal';
import ts from 'typescript';
import { isRefusal, refuse, type Edit, type Extract, type Refusal } from '../../../steps.js';
import type { Subject } from '../../../subject.js';
import type { Annotations } from '../../javascript/annotations.js';
import type { Host } from '../../javascript/host.js';
import type { ProjectFile } from '../project/project.js';
import { descendants, isJavaScript } from '../syntax.js';
import { callbackTypes } from './callback.js';
import { genericsOf } from './generics.js';
import { importEdits } from './imports.js';
import { probe, type Probed } from './probe.js';
import { resultOf, yieldedBy } from './result.js';
import { Scribe, type Written } from './scribe.js';
import { Speller } from './spell.js';
import { elementOf, isAny, isUnresolved } from './types.js';
import { canBeUnknown, mayBeNarrowed, outputType, parameterTypes, trace, type Traced } from './variables.js';

const NOTHING: Annotations = {
  typeParameters: '',
  typeArguments: '',
  variables: new Map(),
  outputs: new Map(),
  result: null,
  yielded: null,
  callback: null,
  header: [],
  receiver: null,
  edits: [],
};

/** The class or the block that the new function will be in. */
function siteOf({ around, source }: Probed, subject: Subject, host: Host): ts.Node {
  if (host.kind === 'method') return around(host.member).findLast(ts.isClassLike) ?? source;
  const { start, end } = subject.home;
  return around({ start, end }).findLast((node) => 'statements' in node) ?? source;
}

class Annotator {
  private readonly speller: Speller;
  private readonly isScript: boolean;
  private readonly variables = new Map<Variable, Written>();
  private readonly outputs = new Map<Variable, Written>();
  private readonly inputTypes: ts.Type[] = [];
  private readonly edits: Edit[] = [];

  constructor(
    private readonly probed: Probed,
    site: ts.Node,
  ) {
    this.speller = new Speller(new Scribe(probed, site));
    this.isScript = isJavaScript(probed.source.fileName);
  }

  annotate(step: Extract, isBound: boolean): Annotations | Refusal {
    for (const variable of new Set([...step.inputs, ...step.outputs, ...step.locals])) {
      const refusal = this.add(variable, step);
      if (refusal) return refusal;
    }
    const { probed, speller } = this;
    const [result, yielded] = [resultOf(probed, speller, step), step.isGenerator ? yieldedBy(probed, speller) : null];
    const receiver = isBound ? this.receiver() : null;
    const written = [
      ...this.variables.values(),
      ...this.outputs.values(),
      ...[result, yielded, receiver].flatMap((each) => each ?? []),
    ];
    const generics = genericsOf(probed, speller.scribe, written, this.inputTypes);
    if (!generics) return refuse('the constraint of a type parameter cannot be written again');
    const texts = (map: Map<Variable, Written>): Map<Variable, string> =>
      new Map([...map].map(([variable, { text }]) => [variable, text]));
    return {
      ...NOTHING,
      typeParameters: generics.declared.text,
      typeArguments: generics.passed,
      variables: texts(this.variables),
      outputs: texts(this.outputs),
      result: result?.text ?? null,
      yielded: yielded?.text ?? null,
      receiver: receiver?.text ?? null,
      edits: [
        ...this.edits,
        ...importEdits(
          probed.plain,
          [...written, generics.declared].flatMap(({ imports }) => imports),
        ),
      ],
    };
  }

  private receiver(): Written | null {
    const { nodes, checker } = this.probed;
    const isShared = (node: ts.Node): boolean =>
      ts.isArrowFunction(node) || !(ts.isFunctionLike(node) || ts.isClassLike(node));
    const use = nodes
      .flatMap((node) => descendants(node, isShared))
      .find(({ kind }) => kind === ts.SyntaxKind.ThisKeyword);
    return use
      ? this.speller.spell(checker.getTypeAtLocation(use), checker.getSymbolAtLocation(use)?.valueDeclaration)
      : null;
  }

  private add(variable: Variable, { inputs, locals }: Extract): Refusal | null {
    const { probed, speller } = this;
    const name = `\`${variable.binding.name}\``;
    const traced = trace(probed, variable);
    if (!traced) return this.isScript ? null : refuse(`the type of ${name} cannot be found`);
    const { declared, declaration, isEvolving } = traced;
    if (isUnresolved(declared) && !this.isScript && mayBeNarrowed(traced, probed.nodes))
      return refuse(`the type of ${name} may be narrowed, and comes from a module that is not installed`);
    const ends = probed.atEnds.get(variable);
    const output = ends && speller.spell(outputType(probed, traced, ends), declaration);
    if (output) this.outputs.set(variable, output);
    const isInput = inputs.includes(variable);
    if (!isInput && (isEvolving || !locals.includes(variable))) return null;
    const written = isInput ? this.input(variable, traced) : speller.spell(declared, declaration);
    if (written) this.variables.set(variable, written);
    // JavaScript may do without, which the check will tell.
    return written || !isInput || this.isScript ? null : refuse(`the type of ${name} ${speller.faultOf(declared)}`);
  }

  /** An array that learns its type from `push` cannot do so through a call. */
  private declareArray(declaration: ts.Node, { text }: Written): void {
    if (!ts.isVariableDeclaration(declaration) || !declaration.initializer) return;
    const at = this.probed.plainOffset(this.isScript ? declaration.parent.getStart() : declaration.name.end);
    const indent = /[ \t]*$/.exec(this.probed.plain.text.slice(Math.max(at - 200, 0), at))?.[0] ?? '';
    this.edits.push({ start: at, end: at, text: this.isScript ? `/** @type {${text}} */\n${indent}` : `: ${text}` });
  }

  private input(variable: Variable, traced: Traced): Written | null {
    const { checker, atStart } = this.probed;
    const use = atStart.get(variable);
    for (const type of parameterTypes(checker, traced, use ? checker.getTypeAtLocation(use) : traced.declared)) {
      const isUnknown = isAny(type) && !isUnresolved(type) && canBeUnknown(checker, traced);
      const written = this.speller.spellWider(isUnknown ? checker.getUnknownType() : type, traced.declaration);
      if (!written) continue;
      this.inputTypes.push(type);
      if (traced.isEvolving && elementOf(checker, type)) this.declareArray(traced.declaration, written);
      return written;
    }
    return null;
  }
}

function annotateCallback(probed: Probed, callback: ts.ArrowFunction | ts.FunctionExpression): Annotations | Refusal {
  const site = ts.findAncestor(callback, (node) => 'statements' in node) ?? probed.source;
  const types = callbackTypes(probed, new Speller(new Scribe(probed, site)), callback);
  if (isRefusal(types)) return types;
  const written = [...types.header, ...(types.whole ? [types.whole] : [])];
  if (written.some(({ parameters }) => parameters.length > 0)) return refuse('the callback is generic');
  return {
    ...NOTHING,
    callback: types.whole?.text ?? null,
    header: types.header.map(({ at, text }) => ({ start: at, end: at, text })),
    edits: importEdits(
      probed.plain,
      written.flatMap(({ imports }) => imports),
    ),
  };
}

export function annotate(file: ProjectFile, subject: Subject, step: Extract, host: Host): Annotations | Refusal {
  const probed = probe(file, subject.tree.text, step);
  const [node] = probed.nodes;
  if (step.region.form === 'callback' && node && (ts.isArrowFunction(node) || ts.isFunctionExpression(node)))
    return annotateCallback(probed, node);
  return new Annotator(probed, siteOf(probed, subject, host)).annotate(step, host.kind === 'bound');
}
