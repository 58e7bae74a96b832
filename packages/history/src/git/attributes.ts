// The attributes by which a file in the work tree differs from its blob (gitattributes(5)).
import { join } from 'node:path';
import { quote, unquote } from './paths.js';
import type { Repository } from './repository.js';

export interface Conversions {
  /** By path, the name of a filter that has a smudge command. */
  filters: Map<string, string>;
  /** The paths with `ident` or `working-tree-encoding`, which git applies by itself. */
  builtIn: Set<string>;
}

const ANSWER = /^(.*): (filter|ident|working-tree-encoding): (?!unspecified$|unset$)(.*)$/;

/** Paths are from the top. A file that was committed under a filter needs it even if today's attributes have dropped it. */
export async function findConversions(repository: Repository, paths: string[], commit?: string): Promise<Conversions> {
  const { smudgeFilters } = await repository.userConfig();
  const found: Conversions = { filters: new Map(), builtIn: new Set() };
  const ask = async (args: string[], indexFile?: string): Promise<void> => {
    const answers = await repository.gitInWorkTree(['check-attr', '--stdin', ...args], paths.map(quote), indexFile);
    for (const answer of answers.records('\n')) {
      const [, path, attribute, value = ''] = ANSWER.exec(answer) ?? [];
      if (path && attribute !== 'filter') found.builtIn.add(unquote(path));
      else if (path && smudgeFilters.has(value)) found.filters.set(unquote(path), value);
    }
  };
  await ask(['filter', 'ident', 'working-tree-encoding']);
  if (commit && smudgeFilters.size > 0) {
    const indexFile = join(repository.standIn, 'attributes-index');
    const isRead = await repository.gitInWorkTree(['read-tree', commit], [], indexFile).catch(() => false);
    if (isRead) await ask(['--cached', 'filter'], indexFile);
  }
  return found;
}
