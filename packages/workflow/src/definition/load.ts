import { createHash } from 'node:crypto';
import { dirname, parse as parsePath, resolve } from 'node:path';
import { messageOf } from '@debtmap/support';
import { isMap, isNode, isScalar, LineCounter, parseDocument, visit, type Document, type Scalar } from 'yaml';
import { WorkflowError } from '../errors.js';
import { encodingWarnings, MEBIBYTE, readText } from '../read-text.js';
import { isNestedTooDeeply, MAX_DEPTH } from '../json.js';
import { describeNote, Field, type Note } from './field.js';
import { lateNamesOf, NO_VALUES, type Values } from './numbers.js';
import type { Workflow } from './types.js';
import { readWorkflow } from './workflow.js';

/** A fault in a workflow file, with its place. */
export interface Problem {
  severity: 'error' | 'warning';
  line: number;
  column: number;
  message: string;
}

const MAX_ALIASES = 1000;

function offsetOf(document: Document, { path, isAboutKey }: Note): number {
  const parent = document.getIn(path.slice(0, -1), true);
  const key =
    isAboutKey && isMap(parent)
      ? parent.items.find((pair) => isScalar(pair.key) && pair.key.value === path.at(-1))?.key
      : undefined;
  // What is missing, or lies behind an alias, is placed at the nearest thing that is written.
  const nodes = [
    key,
    ...path.map((_, index) => document.getIn(path.slice(0, path.length - index), true)),
    document.contents,
  ];
  return nodes.find(isNode)?.range?.[0] ?? 0;
}

const TOO_DEEP = `it is nested over ${MAX_DEPTH} levels deep, or holds itself`;

/** The parser's own check of keys takes a time that grows with their square. */
function repeatedKeysIn(document: Document): Scalar[] {
  const repeated: Scalar[] = [];
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items)
        if (isScalar(key) && key.source !== '<<' && seen.size === seen.add(key.value).size) repeated.push(key);
    },
  });
  return repeated;
}

function toData(document: Document): unknown {
  visit(document, {
    // `1.10` and `007` are text that happens to look like a number.
    Scalar(_, node) {
      if (typeof node.value === 'number' && node.source !== undefined && node.source !== String(node.value))
        node.value = node.source;
    },
  });
  // The parser counts the anchor itself as a use.
  const data: unknown = document.toJS({ maxAliasCount: MAX_ALIASES + 1 });
  if (isNestedTooDeeply(data)) throw new Error(TOO_DEEP);
  return data;
}

/** The parser's words for its limits do not name them. */
function reworded(message: string): string {
  if (message.includes('call stack')) return TOO_DEEP;
  return message.includes('alias count') ? `aliases repeat one value over ${MAX_ALIASES} times` : message;
}

/** These cannot be seen, and the parser blames something else. */
function hintFor(text: string): string {
  if (/^ *\t/m.test(text)) return '. YAML is indented with spaces, and this file has tabs';
  return text.includes('\u00a0') ? '. This file has a no-break space' : '';
}

interface Inspection {
  workflow?: Workflow;
  hasLateNumbers?: boolean;
  problems: Problem[];
}

function inspect(text: string, name: string, values = NO_VALUES, isDue = false): Inspection {
  const lineCounter = new LineCounter();
  const at = (severity: Problem['severity'], offset: number, message: string): Problem => {
    const { line, col } = lineCounter.linePos(offset);
    return { severity, line: Math.max(line, 1), column: Math.max(col, 1), message };
  };
  try {
    if (text.length > MEBIBYTE) throw new Error('it is larger than 1 MiB');
    const document = parseDocument(text, {
      lineCounter,
      prettyErrors: false,
      merge: true,
      uniqueKeys: false,
      logLevel: 'silent',
    });
    const errors = document.errors.slice(0, 5);
    if (errors.length > 0)
      return { problems: errors.map(({ pos, message }) => at('error', pos[0], reworded(message) + hintFor(text))) };
    const [repeated] = repeatedKeysIn(document);
    if (repeated)
      return { problems: [at('error', repeated.range?.[0] ?? 0, `the key ${String(repeated.value)} is given twice`)] };
    const reading = { ...values, isDue, notes: [] as Note[], hasLateNumbers: false };
    const workflow = readWorkflow(new Field(toData(document), reading), name);
    const problems = reading.notes.map((note) => at(note.severity, offsetOf(document, note), describeNote(note)));
    const { hasLateNumbers } = reading;
    return { workflow, hasLateNumbers, problems: problems.sort((left, right) => left.line - right.line) };
  } catch (error) {
    return { problems: [at('error', 0, reworded(messageOf(error)))] };
  }
}

/** The limit is in characters, and one may take four bytes. */
const readDefinition = (file: string): string => readText(file, 4 * MEBIBYTE);

/**
 * Checks a workflow file, and runs nothing.
 * @throws {WorkflowError} when the file cannot be read.
 */
export function validateWorkflow(file: string): Problem[] {
  const text = readDefinition(file);
  const { workflow, problems } = inspect(text, '');
  if (!workflow) return problems;
  // Of the variables in numbers, only those that the file itself spells out can be checked.
  const env = Object.fromEntries(
    Object.entries(workflow.environment.values).flatMap(([name, value]) =>
      value.kind === 'static' && !value.value.includes('$') ? [[name, value.value]] : [],
    ),
  );
  const isLate = lateNamesOf(workflow);
  const scope = { ...NO_VALUES.scope, env };
  return inspect(text, '', { scope, isLate: (name) => isLate(name) || !Object.hasOwn(env, name) }).problems;
}

const describeProblem = (file: string, { line, column, message }: Problem): string =>
  `${file}:${line}:${column}: ${message}`;

export interface Resolved {
  workflow: Workflow;
  /** A setting outside the steps has a variable that only setup can give a value. */
  hasLateNumbers: boolean;
}

export interface WorkflowFile {
  /** A numeric setting that holds a variable has its default here. */
  workflow: Workflow;
  hash: string;
  warnings: string[];
  /** Reads it again with the values of its variables. With `isDue`, only a step may still wait for one. */
  withValues: (values: Values, isDue?: boolean) => Resolved;
}

export function loadWorkflow(file: string): WorkflowFile {
  const text = readDefinition(file);
  const read = (values?: Values, isDue?: boolean): Resolved & { warnings: string[] } => {
    const { workflow, hasLateNumbers = false, problems } = inspect(text, parsePath(file).name, values, isDue);
    const described = (severity: Problem['severity']): string[] =>
      problems.filter((each) => each.severity === severity).map((each) => describeProblem(file, each));
    if (!workflow || described('error').length > 0) throw new WorkflowError(described('error').join('\n'));
    return { workflow, hasLateNumbers, warnings: described('warning') };
  };
  const { workflow, warnings } = read();
  return {
    workflow,
    hash: `sha256:${createHash('sha256').update(text).digest('hex')}`,
    warnings: [
      ...[file, ...workflow.environment.files.map((each) => resolve(dirname(file), each))].flatMap(encodingWarnings),
      ...warnings,
    ],
    withValues: read,
  };
}
