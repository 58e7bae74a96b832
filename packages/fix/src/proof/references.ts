// A fix leaves no name without the thing that it names.
import type { Reference } from '@debtmap/call-graph/internal';
import type { FileFacts } from '@debtmap/model';
import { semanticsOf } from '@debtmap/parser';
import { groupBy } from '@debtmap/support';
import { TRAITS } from '../languages/index.js';
import { boundNamesIn } from '../nodes.js';
import type { ParsedFile } from './code.js';
import { definitionsIn } from './definitions.js';
import { problemsOf, type Problem, type Proof } from './proof.js';

/** A method of such a name is seldom also a library's, so a call of it on any object means the project's. */
const DISTINCTIVE = /_|[a-z][A-Z]/;

function namesDeclaredIn(file: ParsedFile): string[] {
  const imported = semanticsOf(file.tree).imports.flatMap(({ entry }) => entry.local ?? []);
  return [...boundNamesIn(file.tree.root), ...definitionsIn(file).map(([name]) => name), ...imported];
}

const keyOf = ({ kind, path }: Reference): string => `${kind} ${path}`;
const nameKeyOf = ({ kind, name }: Reference): string => `${kind} ${name}`;

class ReferenceComparison {
  private readonly before: Map<string, Reference[]>;
  /** What did not resolve before is a global, or is beyond the analysis. */
  private readonly excused: Set<string>;
  private readonly declaredInChange: Set<string>;
  private readonly needsDeclaration: Set<string>;
  private readonly deleted: Set<string>;
  private readonly changed: Set<string>;
  private readonly importersOfChange: Set<string>;

  constructor({ old, now, change }: Proof) {
    this.before = new Map(old.usage.files.map((file) => [file, old.usage.referencesIn(file)]));
    const unresolved = [...this.before.values()].flat().filter(({ state }) => state === 'missing' || state === 'free');
    this.excused = new Set(unresolved.map(nameKeyOf));
    this.declaredInChange = new Set([...change.oldFiles, ...change.newFiles].flatMap(namesDeclaredIn));
    this.needsDeclaration = new Set([
      ...this.declaredInChange,
      ...change.newFiles.flatMap((file) => TRAITS[file.tree.language].proof.namesToDeclare?.(file) ?? []),
    ]);
    const kept = new Set(change.newFiles.flatMap(namesDeclaredIn));
    const gone = change.oldFiles.flatMap(definitionsIn).map(([name]) => name);
    this.changed = new Set(change.newFiles.map(({ path }) => path));
    const importers = change.oldFiles.flatMap(({ path }) => old.usage.usersOf({ file: path, key: null }));
    this.importersOfChange = new Set(importers.map(({ file }) => file));
    this.deleted = new Set(gone.filter((name) => !kept.has(name) && !now.usage.declares(name)));
  }

  private isBroken({ language, context }: FileFacts, reference: Reference, earlier: Reference[]): boolean {
    const { kind, name, state } = reference;
    if (state === 'declared') return false;
    const wasDeclared = earlier.length > 0 && earlier.every((each) => each.state === 'declared');
    if (state === 'unknown')
      return kind === 'import'
        ? wasDeclared
        : this.deleted.has(name) && (wasDeclared || (earlier.length > 0 && DISTINCTIVE.test(name)));
    if (wasDeclared) return true;
    if (this.excused.has(nameKeyOf(reference))) return false;
    if (state === 'missing') return true;
    const isBuiltIn = TRAITS[language].proof.isBuiltIn?.(name);
    // Test runners add globals of their own.
    return !isBuiltIn && (this.needsDeclaration.has(name) || (isBuiltIn === false && context !== 'test'));
  }

  /** The two sides may also differ in files that are not checked out, which is none of the fix's doing. */
  private concernsChange(file: string, { kind, name }: Reference): boolean {
    const isOfChange =
      kind === 'import' || name === 'default' ? this.importersOfChange.has(file) : this.declaredInChange.has(name);
    return isOfChange || this.changed.has(file);
  }

  brokenIn(facts: FileFacts, references: Reference[]): Reference[] {
    const earlier = groupBy(this.before.get(facts.path) ?? [], keyOf);
    return references.filter(
      (each) => this.concernsChange(facts.path, each) && this.isBroken(facts, each, earlier.get(keyOf(each)) ?? []),
    );
  }
}

function describe({ kind, name, line }: Reference, file: string): string {
  if (kind === 'import')
    return `${file}:${line} imports ${name}, which is not among the analyzed files. It may be deleted, or be ignored by git and so never committed`;
  return `${file}:${line} uses ${name}, which is not ${kind === 'name' ? 'defined or imported there' : 'defined where it is looked up'}`;
}

export function findBrokenReferences(proof: Proof): Problem[] {
  const comparison = new ReferenceComparison(proof);
  const { ranking, usage } = proof.now;
  return problemsOf(
    'unresolved',
    ranking.files.flatMap((facts) =>
      comparison.brokenIn(facts, usage.referencesIn(facts.path)).map((each) => describe(each, facts.path)),
    ),
  );
}
