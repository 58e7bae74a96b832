import { posix } from 'node:path';
import type { FileFacts, Language, SymbolTable } from '@debtmap/model/internal';
import type { SymbolNode, Value } from './node.js';

/** Languages whose files can import each other. */
export type Family = Exclude<Language, 'typescript'>;

export const familyOf = (language: Language): Family => (language === 'typescript' ? 'javascript' : language);

/** One linked file. */
export class Module {
  readonly family: Family;
  readonly folder: string;
  /** By the symbols' indices in the table. */
  readonly nodes: SymbolNode[] = [];
  /** By the expressions' indices. Null while one is being worked out. */
  readonly values: (Value | null | undefined)[];

  constructor(
    /** Absolute, with `/`. `facts.path` is the one to show. */
    readonly path: string,
    public facts: FileFacts,
    readonly table: SymbolTable,
  ) {
    this.family = familyOf(facts.language);
    this.folder = posix.dirname(path);
    this.values = new Array<undefined>(table.expressions.length / 3);
  }

  get node(): SymbolNode {
    return this.symbol(0);
  }

  /** Only linking shows that a file is a test, as `#[cfg(test)] mod checks;` makes it. */
  adoptContext(): void {
    if (this.node.context === this.facts.context) return;
    const { functions, topLevel } = this.facts;
    const asTest = <Unit extends object>(unit: Unit): Unit => ({ ...unit, context: 'test' });
    this.facts = { ...asTest(this.facts), functions: functions.map(asTest), topLevel: topLevel && asTest(topLevel) };
  }

  symbol(index: number): SymbolNode {
    const node = this.nodes[index];
    if (!node) throw new RangeError(`${this.facts.path} has no symbol ${index}`);
    return node;
  }

  name(index: number): string {
    return this.table.names[index] ?? '';
  }
}
