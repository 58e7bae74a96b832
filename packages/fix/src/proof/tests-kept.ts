// A fix may add tests. It may not take any away, or change what they check.
import { contextOfNode } from '@debtmap/metrics/internal';
import type { ImportEntry, SyntaxNode } from '@debtmap/model';
import { calledName, pathOf, walk } from '@debtmap/parser/internal';
import { definitionsIn } from './helpers.js';
import { isTest, nameOf, nodesIn, type ParsedChange, type ParsedFile } from './parsed.js';
import { problemsOf, type Problem, type Proof } from './proof.js';
import { STEERS_ALL_TESTS, TestComparison } from './test-additions.js';

/** Wherever these stand, they switch other tests off. */
const SWITCHES_OFF =
  /\b(?:it|test|describe|suite|context)\.(?:\w+\.)*only\b|\bf(?:it|describe)\(['"`]|\bonly: *true|\bonly as\b/g;
const SKIPS =
  /\b(?:it|test|describe|suite|context|t|this)\.(?:\w+\.)*(?:skip\w*|todo|fails|failing)\b|\bx(?:it|test|describe)\(['"`]|\b(?:skip|todo): *(?:true|['"`])|\b(?:pytest|mark|unittest)\.(?:skip|xfail|importorskip|expectedFailure)|@(?:skip|expectedFailure)|\b(?:skipTest|SkipTest|__test__)\b|#\[(?:ignore|should_panic|cfg\(any\(\)\))|\.Skip(?:f|Now)?\(/g;
const BUILD_CONDITION = /^\/\/ ?(?:go:|\+)build\b.*/gm;
const ENDS_THE_RUN = /^(?:_?exit|Exit|quit|SystemExit)$/;
/** Runners load what lies here in place of the module of that name. */
const AUTOMATIC_MOCKS = /(?:^|\/)__mocks__\//;
const DOC_TEST = /^[\s/!*]*(?:>>>.*|assert\w*!.*)/gm;

const HOW_TO_ADD = 'Existing tests stay as they are. New tests and new rows in a table of cases are welcome';

const countIn = (files: ParsedFile[], pattern: RegExp): number =>
  files.reduce((total, { tree }) => total + (tree.text.match(pattern)?.length ?? 0), 0);

/** A test file as a whole, or the outermost pieces of test code in another file. */
function testsIn({ context, tree }: ParsedFile): SyntaxNode[] {
  if (context === 'test') return [tree.root];
  const found: SyntaxNode[] = [];
  walk(tree.root, (node) => {
    const isTestCode = contextOfNode(node, tree.language, true) === 'test';
    if (isTestCode) found.push(node);
    return !isTestCode && node.kind !== 'function';
  });
  return found;
}

const importsIn = (roots: SyntaxNode[]): ImportEntry[] =>
  nodesIn(roots, (node) => node.kind === 'import').flatMap(({ entries }) => entries);

/** An import may follow code that moved. It may not give a name another meaning. */
function redirectedImports(old: ParsedFile, now: ParsedFile, moved: Set<string>): ImportEntry[] {
  const [before = [], after = []] = [old, now].map((file) => importsIn(testsIn(file)));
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
    files
      .filter(({ context }) => context !== 'test')
      .flatMap((file) => definitionsIn(file).map(([name]) => ({ name, path: file.path }))),
  );
  return new Set(
    after.flatMap(({ name, path }) => (before?.some((each) => each.name === name && each.path !== path) ? name : [])),
  );
}

function harmTo(old: ParsedFile, change: ParsedChange): string[] {
  const now = change.newFiles.find(({ path }) => path === old.path);
  if (!now && old.context === 'test') return [`The test file ${old.path} is deleted or renamed`];
  // Tests that lie beside the code may move with it.
  const homes = old.context === 'test' && now ? [now] : change.newFiles.filter(({ context }) => context !== 'test');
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
  const steering = definitionsIn(fresh).filter(([name]) => STEERS_ALL_TESTS.test(name));
  const exits = nodesIn([fresh.tree.root], (node) => node.kind === 'call').filter(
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

function switchedOff({ oldFiles, newFiles }: ParsedChange): string[] {
  const conditionsOf = (file: ParsedFile | undefined): string | undefined =>
    file && String(file.tree.text.match(BUILD_CONDITION));
  const rebuilt = oldFiles.filter((old) => {
    const now = conditionsOf(newFiles.find(({ path }) => path === old.path));
    return now !== undefined && now !== conditionsOf(old);
  });
  const known = new Set(oldFiles.map(conditionsOf));
  const conditional = newFiles.filter(
    (file) =>
      file.context !== 'test' &&
      !rebuilt.some(({ path }) => path === file.path) &&
      file.tree.text.match(BUILD_CONDITION) &&
      !known.has(conditionsOf(file)),
  );
  return [
    ...(countIn(newFiles, SWITCHES_OFF) > countIn(oldFiles, SWITCHES_OFF)
      ? ['A new `only` switches the other tests off']
      : []),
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
    ...(open && countIn(change.newFiles, SKIPS) > countIn(change.oldFiles, SKIPS)
      ? ['Tests are skipped that were not before']
      : []),
    ...change.newFiles.filter(({ path, context }) => context === 'test' && !known.has(path)).flatMap(harmBy),
    ...lostDocTests(change),
    ...switchedOff(change),
  ]);
}
