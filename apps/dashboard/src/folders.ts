import { page } from './data.js';

/** A folder or a file, with the totals of all that is in it. */
export interface Folder {
  name: string;
  path: string;
  lines: number;
  debt: number;
  items: number;
  /** Empty for a file. */
  children: Folder[];
}

const empty = (name: string, path: string): Folder => ({ name, path, lines: 0, debt: 0, items: 0, children: [] });
const root = empty(page.project, '');
const byPath = new Map([['', root]]);

/** The file and each folder above it. */
function chainTo(file: string): Folder[] {
  const chain = [root];
  for (const name of file.split('/')) {
    const parent = chain.at(-1) ?? root;
    const path = parent.path ? `${parent.path}/${name}` : name;
    const folder = byPath.get(path) ?? empty(name, path);
    if (!byPath.has(path)) parent.children.push(folder);
    byPath.set(path, folder);
    chain.push(folder);
  }
  return chain;
}

for (const { file, lines } of page.files) for (const folder of chainTo(file)) folder.lines += lines;
for (const { file, baseScore } of page.rows) {
  for (const folder of chainTo(file)) {
    folder.debt += baseScore;
    folder.items++;
  }
}

/** The nearest folder that has something to compare: the parent of a file, and the inside of a lone subfolder. */
export function folderAt(path: string): Folder {
  let folder = byPath.get(path) ?? root;
  if (folder.children.length === 0) folder = byPath.get(path.replace(/\/?[^/]*$/, '')) ?? root;
  while (folder.children.length === 1 && folder.children[0]?.children.length) folder = folder.children[0];
  return folder;
}

export const densityOf = ({ debt, lines }: Folder): number => (debt / Math.max(lines, 1)) * 1000;
