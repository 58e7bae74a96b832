// What the proof of a fix asks about the code before it and after it.
import { isCallable, isTestCode, type Node, type SymbolNode } from '../graph/node.js';
import type { FileIndex, Program } from '../link/program.js';
import type { Liveness } from '../reach/liveness.js';
import { isGuessed, type Callers } from './callers.js';
import { outsideEntriesOf, publicNamesOf, type PublicName } from './public-names.js';
import { referencesIn, type Reference } from './references.js';
import { testsReaching } from './tests-reaching.js';

/** A function by its key, or with a null key the code of a file that is in no function. */
export interface Address {
  file: string;
  key: string | null;
}

const addressOf = (symbol: SymbolNode): Address => ({
  file: symbol.module.facts.path,
  key: isCallable(symbol) ? symbol.facts.key : null,
});

export class Usage {
  private outsideEntries: Set<Node> | undefined;

  constructor(
    private readonly modules: FileIndex,
    private readonly programs: Program[],
    private readonly liveness: Liveness,
    private readonly callers: Callers,
  ) {}

  get files(): string[] {
    return [...this.modules.keys()];
  }

  private symbolAt({ file, key }: Address): SymbolNode | undefined {
    const module = this.modules.get(file)?.module;
    return key === null ? module?.node : module?.nodes.find(({ facts }) => facts.key === key);
  }

  referencesIn(file: string): Reference[] {
    const found = this.modules.get(file);
    return found ? referencesIn(found.program, found.module) : [];
  }

  publicNamesOf(file: string, isMeant: boolean): PublicName[] {
    const found = this.modules.get(file);
    return found ? publicNamesOf(found.program, found.module, isMeant) : [];
  }

  /** Whether any function or type of the project has this name. */
  declares(name: string): boolean {
    return this.programs.some(({ hubs }) => hubs.named(name).length > 0);
  }

  /** Whether its callers may lie outside the project, in a framework or in the language itself. */
  isCalledFromOutside(address: Address): boolean {
    const [symbol, program] = [this.symbolAt(address), this.modules.get(address.file)?.program];
    if (!symbol || !program) return false;
    const isHeld = ({ edges }: Node): boolean => edges.some(({ to, kind }) => to === symbol && kind === 'holds');
    const hasGaps = !!this.liveness.gaps.get(symbol.module)?.length;
    return (
      (this.outsideEntries ??= outsideEntriesOf(this.liveness)).has(symbol) ||
      [symbol.holder, symbol.owner].some((holder) => holder && isHeld(holder)) ||
      (hasGaps && program.ecosystem.isImportable(symbol))
    );
  }

  /** For a file, those that import it or use what it declares. */
  usersOf(address: Address, includesGuesses = false): (Address & { isTest: boolean })[] {
    const symbol = this.symbolAt(address);
    if (!symbol) return [];
    const isFile = address.key === null;
    const users = (isFile ? symbol.module.nodes : [symbol]).flatMap((part) => [
      ...this.callers.usersOf(part),
      ...(includesGuesses ? this.callers.possibleCallersOf(part).keys() : []),
    ]);
    return users
      .filter((user) => (isFile ? user.module !== symbol.module : user !== symbol))
      .map((user) => ({ ...addressOf(user), isTest: isTestCode(user) }));
  }

  calleesOf(address: Address, includesGuesses = false): (Address & { name: string })[] {
    const symbol = this.symbolAt(address);
    if (!symbol) return [];
    const guessed = includesGuesses ? this.callers.calleesOf(symbol, isGuessed).keys() : [];
    return [...this.callers.calleesOf(symbol).keys(), ...guessed].map((callee) => ({
      ...addressOf(callee),
      name: callee.name,
    }));
  }

  testsReaching(address: Address): ReturnType<typeof testsReaching> {
    const symbol = this.symbolAt(address);
    return symbol ? testsReaching(this.callers, symbol) : { surely: [], possibly: [] };
  }
}
