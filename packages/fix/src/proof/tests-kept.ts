// A fix may add tests. It may not take any away, or change what they check.
import { contextOfNode } from '@debtmap/metrics/internal';
import type { ImportEntry, SyntaxNode } from '@debtmap/model';
import { calledName, pathOf } from '@debtmap/parser/internal';
import { anyLanguage } from '../languages/index.js';
import { nodesIn, outermostIn } from '../nodes.js';
import { isNotTest, isTest, nameOf, type ParsedFile } from './code.js';
import { definitionsIn } from './definitions.js';
import type { ParsedChange } from './parsed-change.js';
import { problemsOf, type Problem, type Proof } from './proof.js';
import { RUNNER_HOOKS, TestComparison } from './test-additions.js';

const FOCUSED_TEST = anyLanguage(({ proof }) => proof.focusedTest, 'g');
const SKIPPED_TEST = anyLanguage(({ proof }) => proof.skippedTest, 'g');
const BUILD_CONSTRAINT = anyLanguage(({ proof }) => proof.buildConstraint, 'gm');
const AUTOMATIC_MOCKS = anyLanguage(({ proof }) => proof.automaticMocks);
const DOC_TEST = anyLanguage(({ proof }) => proof.docTest, 'gm');
const ENDS_THE_RUN = /^(?:_?exit|Exit|quit|SystemExit)$/;

const HOW_TO_ADD = 'Existing tests stay as they are. New tests and new rows in a table of cases are welcome';

function hasMoreOf({ oldFiles, newFiles }: ParsedChange, pattern: RegExp): boolean {
  const countIn = (files: ParsedFile[]): number => files.flatMap(({ tree }) => tree.text.match(pattern) ?? []).length;
  return countIn(newFiles) > countIn(oldFiles);
}

/** A test file as a whole, or the outermost pieces of test code in another file. */
function testsIn({ context, tree }: ParsedFile): SyntaxNode[] {
  if (context === 'test') return [tree.root];
  const isTestCode = (node: SyntaxNode): boolean => contextOfNode(node, tree.language, true) === 'test';
  return outermostIn(tree.root, (node) => node.kind === 'function' || isTestCode(node)).filter(isTestCode);
}

const importsIn = (test: SyntaxNode): ImportEntry[] => nodesIn(test, 'import').flatMap(({ entries }) => entries);

/** An import may follow code that moved. It may not give a name another meaning. */
function redirectedImports(old: ParsedFile, now: ParsedFile, moved: Set<string>): ImportEntry[] {
  const [before = [], after = []] = [old, now].map((file) => testsIn(file).flatMap(importsIn));
  const isSame = (left: ImportEntry, right: ImportEntry): boolean =>
    left.local === right.local &&
    left.imported === right.imported &&
    (left.source === right.source || moved.has(left.imported ?? ''));
  const taken = new Set([...before.map(({ local }) => local), ...definitionsIn(old).map(([name]) => name)]);
  const isUnnamed = ({ form }: ImportEntry): boolean => form === 'effect' || form === 'glob';
  return [
    ...after.filter(
      (entry) =>
        (entry.local === null ? entry.form === 'effect' : taken.has(entry.local)) &&
        !before.some((each) => isSame(each, entry)),
    ),
    ...before.filter((entry) => isUnnamed(entry) && !after.some((each) => isSame(each, entry))),
  ];
}

function movedNamesOf({ oldFiles, newFiles }: ParsedChange): Set<string> {
  const [before, after = []] = [oldFiles, newFiles].map((files) =>
    files.filter(isNotTest).flatMap((file) => definitionsIn(file).map(([name]) => ({ name, path: file.path }))),
  );
  return new Set(
    after.flatMap(({ name, path }) => (before?.some((each) => each.name === name && each.path !== path) ? name : [])),
  );
}

function harmTo(old: ParsedFile, change: ParsedChange): string[] {
  const now = change.newFiles.find(({ path }) => path === old.path);
  if (!now && old.context === 'test') return [`The test file ${old.path} is deleted or renamed`];
  // Tests that lie beside the code may move with it.
  const homes = old.context === 'test' && now ? [now] : change.newFiles.filter(isNotTest);
  const isKept = (test: SyntaxNode): boolean =>
    homes.some((home) => {
      const comparison = new TestComparison(old.tree, home.tree);
      return testsIn(home).some((candidate) => comparison.keeps(test, candidate));
    });
  const subject = old.context === 'test' ? `The test file ${old.path}` : `The test code in ${old.path}`;
  if (!testsIn(old).every(isKept)) {
    const edited = change.before.findLast(
      (code) => code.file === old && code.unit && isTest(code) && change.isEdited(code),
    );
    return [`${subject} is edited${edited?.unit ? `, in ${edited.unit.qualifiedName}` : ''}. ${HOW_TO_ADD}`];
  }
  const redirected = now ? redirectedImports(old, now, movedNamesOf(change)) : [];
  return redirected.map(({ local, source }) => `${subject} changes its import of ${local ?? source}. ${HOW_TO_ADD}`);
}

/** Runners load every test file before they run any, so what one replaces on the way in stays replaced for all. */
const patchesOnLoad = ({ tree }: ParsedFile): boolean =>
  tree.root.body.some((node) => {
    const statement = node.kind === 'statement' ? node.expression : node;
    const isPatch = statement.kind === 'assign' && statement.target.kind === 'member';
    return isPatch
      ? !/^(?:module|exports|process)$/.test(pathOf(statement.target)?.[0] ?? '')
      : calledName(statement) === 'setattr';
  });

function harmBy(fresh: ParsedFile): string[] {
  const steering = definitionsIn(fresh).filter(([name]) => RUNNER_HOOKS.test(name));
  const exits = nodesIn(fresh.tree.root, 'call').filter(
    (call) => ENDS_THE_RUN.test(calledName(call)) && call.arguments.every(({ kind }) => kind === 'literal'),
  );
  return steering.length > 0 || exits.length > 0 || patchesOnLoad(fresh) || AUTOMATIC_MOCKS.test(fresh.path)
    ? [`The new file ${fresh.path} could change or end the run of other tests`]
    : [];
}

function lostDocTests({ oldFiles, newFiles }: ParsedChange): string[] {
  const examplesIn = ({ tree: { text, comments } }: ParsedFile): string[] =>
    comments
      .flatMap(({ start, end, isDoc }) => (isDoc && text.slice(start, end).match(DOC_TEST)) || [])
      .map((line) => line.trim());
  const kept = new Set(newFiles.flatMap(examplesIn));
  return oldFiles.flatMap((file) =>
    examplesIn(file).some((line) => !kept.has(line))
      ? `An example in the documentation comments of ${file.path}, which runs as a test, is edited or deleted`
      : [],
  );
}

function changedBuildConstraints({ oldFiles, newFiles }: ParsedChange): string[] {
  const constraintsOf = ({ tree }: ParsedFile): string => tree.text.match(BUILD_CONSTRAINT)?.join() ?? '';
  const rebuilt = oldFiles.filter((old) =>
    newFiles.some((now) => now.path === old.path && constraintsOf(now) !== constraintsOf(old)),
  );
  const known = new Set(['', ...oldFiles.map(constraintsOf)]);
  const conditional = newFiles.filter(
    (file) => isNotTest(file) && !rebuilt.some(({ path }) => path === file.path) && !known.has(constraintsOf(file)),
  );
  return [
    ...conditional.map(({ path }) => `${path} has a new build constraint, which decides what the tests compile`),
    ...rebuilt.map(({ path }) => `The build constraint of ${path} is changed, which decides what the tests compile`),
  ];
}

/** Where the target is itself test code, its file may be edited, and keeps its tests. */
export function findHarmToTests({ change, targetCode, dead }: Proof): Problem[] {
  const open = isTest(targetCode) ? targetCode.file : undefined;
  const known = new Set(change.oldFiles.map(({ path }) => path));
  const isDead = (file: ParsedFile): boolean => dead.some((each) => each.file === file.path && each.kind === 'module');
  const dropped = change.before.filter(
    (code) =>
      code.file === open &&
      isTest(code) &&
      !change.successorOf(code) &&
      !dead.some((each) => each.qualified_name === code.unit?.qualifiedName),
  );
  return problemsOf('tests_changed', [
    ...change.oldFiles.filter((file) => file !== open && !isDead(file)).flatMap((file) => harmTo(file, change)),
    ...dropped.map((code) => `The test code ${nameOf(code)} is deleted or renamed`),
    ...(open && hasMoreOf(change, SKIPPED_TEST) ? ['Tests are skipped that were not before'] : []),
    ...change.newFiles.filter(({ path, context }) => context === 'test' && !known.has(path)).flatMap(harmBy),
    ...lostDocTests(change),
    ...(hasMoreOf(change, FOCUSED_TEST) ? ['A new `only` switches the other tests off'] : []),
    ...changedBuildConstraints(change),
  ]);
}
