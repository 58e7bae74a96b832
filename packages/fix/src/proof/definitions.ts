// Follows names from a function into the helpers, tables and classes that a change gave it.
import type { SyntaxNode } from '@debtmap/model';
import { walk } from '@debtmap/parser';
import { readElements, type CodeElements } from './code-elements.js';
import { isTest, type ParsedFile } from './code.js';
import type { ParsedChange } from './parsed-change.js';

interface Definition {
  node: SyntaxNode;
  /** The change wrote or edited it. */
  isFresh: boolean;
  isTest: boolean;
}

function definedNameOf(node: SyntaxNode): string | null {
  if (node.kind === 'variable') return node.target.kind === 'binding' ? node.target.name : null;
  return node.kind === 'function' || node.kind === 'class' || node.kind === 'field' ? node.name : null;
}

/** A local function runs only if something names it. A method or a decorated function is handed on as it is written. */
const isCalledByName = (node: SyntaxNode): boolean =>
  node.kind === 'variable'
    ? node.value?.kind === 'function' && node.target.kind === 'binding'
    : node.kind === 'function' && node.form === 'declaration' && node.decorators.length === 0;

export function definitionsIn({ tree, units }: ParsedFile): [name: string, node: SyntaxNode][] {
  const nodes = new Set<SyntaxNode>(units.map(({ node }) => node));
  walk(tree.root, (node) => {
    if (node.kind === 'class' || node.kind === 'variable' || node.kind === 'field') nodes.add(node);
    return node.kind !== 'function';
  });
  return [...nodes].flatMap((node) => {
    const name = definedNameOf(node);
    return name === null ? [] : [[name, node]];
  });
}

export class HelperIndex {
  private readonly definitions = new Map<string, Definition[]>();
  private readonly elements = new Map<SyntaxNode, CodeElements>();

  /** `others` are unchanged files that the new code calls into. */
  constructor(change: ParsedChange, others: ParsedFile[]) {
    const units = new Map(change.after.map((code) => [code.node, code]));
    const known = new Set(change.oldFiles.flatMap(definitionsIn).map(([name]) => name));
    const add = (file: ParsedFile, [name, node]: [string, SyntaxNode]): void => {
      const code = units.get(node);
      const isOld = others.includes(file) || known.has(name);
      // The members of a class that was there before count one by one.
      if (node.kind === 'class' && isOld) return;
      const isFresh = code ? change.isEdited(code) : !isOld;
      const definition = { node, isFresh, isTest: isTest(code ?? { file, node, unit: null }) };
      this.definitions.set(name, [...(this.definitions.get(name) ?? []), definition]);
    };
    for (const file of [...change.newFiles, ...others]) for (const each of definitionsIn(file)) add(file, each);
  }

  /** The names that a string may stand for, whole or as in `"_handle_" + kind`. */
  private namesFrom(text: string): string[] {
    const prefix = /^\w{2,}_(?!\w)/.exec(text)?.[0];
    return prefix ? [...this.definitions.keys()].filter((name) => name.startsWith(prefix)) : [text];
  }

  private read(node: SyntaxNode): CodeElements {
    const known = this.elements.get(node) ?? readElements(node, isCalledByName);
    this.elements.set(node, known);
    return known;
  }

  /** Of `start` and all that it leads to. What the old code used already holds nothing that moved there, unless it was edited. */
  follow(start: SyntaxNode, usedBefore: Set<string>, countsTests: boolean): Map<SyntaxNode, CodeElements> {
    const reached = new Map([[start, this.read(start)]]);
    for (const { found, mentions } of reached.values()) {
      const spelled = found.flatMap(({ kind, text }) => (kind === 'string' ? this.namesFrom(text) : []));
      const helpers = [...mentions, ...spelled].flatMap((name) =>
        (this.definitions.get(name) ?? []).filter(
          (each) => (each.isFresh || !usedBefore.has(name)) && (countsTests || !each.isTest),
        ),
      );
      for (const { node } of helpers) if (!reached.has(node)) reached.set(node, this.read(node));
    }
    return reached;
  }
}
