// Functions whose text is sent somewhere else to run. A new function beside one would not go with it.
import type { SourceTree, SyntaxNode } from '@debtmap/model';
import { calledName, pathOf, walk } from '@debtmap/parser/internal';
import { holds, type Subject } from '../../subject.js';
import { isUnderHome } from './host.js';
import { directivesOf, pathFrom } from './syntax.js';

/** Of Puppeteer, Playwright, WebDriver, browser extensions, worker pools and shader compilers. */
const SENDERS =
  /^(?:\$\$?eval|evaluate\w*|waitForFunction|addInitScript|execute(?:Async)?(?:Script)?|String|serialize\w*|createKernel|useWorker|useWebWorkerFn|greenlet|workerize|mapReduce)$/;

/** The values that a node turns into text, or hands to something that does. */
function sentBy(node: SyntaxNode): (SyntaxNode | null)[] {
  if (node.kind === 'member') return node.name === 'toString' ? [node.object] : [];
  if (node.kind === 'template') return node.parts;
  if (node.kind === 'binary') return node.operator === '+' ? node.operands : [];
  if (node.kind === 'property') return /^(?:func|\$where)$/.test(node.name ?? '') ? [node.value] : [];
  if (node.kind !== 'call') return [];
  const name = calledName(node);
  if (SENDERS.test(name) || (name === 'call' && pathOf(node.callee)?.at(-2) === 'toString')) return node.arguments;
  const [parts] = name === 'Blob' ? node.arguments : [];
  return parts?.kind === 'collection' ? parts.elements : [];
}

/** What a value may be. A member is known only by its name. */
function meaningsOf({ semantics }: Subject, value: SyntaxNode | null): (SyntaxNode | string)[] {
  if (!value || value.kind === 'member') return value ? [value.name] : [];
  const declarations = semantics.bindingOf(value)?.declarations ?? [value];
  return declarations.map((node) => (node.kind === 'variable' && node.value) || node);
}

function findSent(subject: Subject): Set<SyntaxNode | string> {
  const values: (SyntaxNode | null)[] = [];
  walk(subject.tree.root, (node) => {
    for (const value of sentBy(node)) values.push(value);
  });
  return new Set(values.flatMap((value) => meaningsOf(subject, value)));
}

const known = new WeakMap<SourceTree, Set<SyntaxNode | string>>();

function isSent(subject: Subject, node: SyntaxNode): boolean {
  const sent = known.get(subject.tree) ?? findSent(subject);
  known.set(subject.tree, sent);
  const isMember = node.kind === 'function' && node.form !== 'declaration' && node.form !== 'getter' && !!node.name;
  return (
    (node.kind === 'function' || node.kind === 'class') && (sent.has(node) || (isMember && sent.has(node.name ?? '')))
  );
}

/** Why the code at a node has to stay inside the functions that it would leave. */
export function whyItRunsElsewhere(subject: Subject, node: SyntaxNode): string | null {
  for (const outer of pathFrom(subject, node)) {
    const isLeft = isUnderHome(subject, outer) || holds(subject.fn, outer);
    const directive = directivesOf(outer).find((each) => each === 'use asm' || (isLeft && each !== 'use strict'));
    if (directive) return `it runs under the directive \`${directive}\``;
    if (isLeft && isSent(subject, outer)) return 'its function is turned into text, and may run somewhere else';
  }
  return null;
}
