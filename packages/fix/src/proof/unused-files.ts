import { nodesIn } from '../nodes.js';
import { isNotTest, type ParsedFile } from './code.js';
import { definitionsIn } from './definitions.js';
import { problemsOf, type Problem, type Proof } from './proof.js';

const namesUsedIn = ({ tree }: ParsedFile): string[] =>
  nodesIn(tree.root, 'identifier', 'member').map(({ name }) => name);

/** New source that nothing imports is a scratch file or a backup. It is refused and not left out, in case it is loaded unseen. */
export function findUnusedFiles({ change, now }: Proof): Problem[] {
  const known = new Set(
    change.after.flatMap((code) => (!code.unit && change.predecessorOf(code) ? code.file.path : [])),
  );
  const isUsed = (file: ParsedFile): boolean => {
    if (now.usage.usersOf({ file: file.path, key: null }, true).length > 0) return true;
    // The graph has no edges to constants, nor to a package's empty `__init__.py`.
    const used = new Set(change.newFiles.filter((other) => other !== file).flatMap(namesUsedIn));
    const constants = definitionsIn(file).filter(([, { kind }]) => kind === 'variable');
    return (
      file.tree.root.body.length === 0 ||
      (file.tree.root.packageName !== null && constants.some(([name]) => used.has(name)))
    );
  };
  const unused = change.newFiles.filter((file) => !known.has(file.path) && isNotTest(file) && !isUsed(file));
  return problemsOf(
    'stray_file',
    unused.map(({ path }) => `${path} is new, and no other file uses it. Delete it`),
  );
}
