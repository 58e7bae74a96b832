import { join } from 'node:path';
import { compileGitignore } from '@debtmap/metrics/internal';
import { ancestors, findUpwards, isWithin, relativePath } from '@debtmap/support';
import type { Ignore } from 'ignore';
import { MEBIBYTE, readOptionalFile } from '../read-file.js';

interface Level {
  rules: Ignore;
  /** From the folder of the rules to the current one: empty, or ending in `/`. */
  prefix: string;
}

/** As for git, rules that cannot be read do not apply. */
function readRules(file: string): Ignore | null {
  const text = readOptionalFile(file, 8 * MEBIBYTE);
  return text === undefined ? null : compileGitignore(text.split('\n'));
}

const escapeGlob = (path: string): string => path.replace(/[\\*?[\]]/g, '\\$&');

/** The same rules, except that they no longer ignore one folder and those above it. */
function admit(rules: Ignore, folder: string): Ignore {
  if (folder === '' || !rules.ignores(folder)) return rules;
  const levels = [...folder.matchAll(/\//g)].map(({ index }) => `!/${escapeGlob(folder.slice(0, index + 1))}`);
  return compileGitignore([]).add(rules).add(levels);
}

/** The .gitignore rules in force in one folder, innermost first. */
export class Gitignores {
  private constructor(private readonly levels: Level[]) {}

  /** The rules that a folder inherits from its repository. Rules that ignore the folder itself give way: it was named. */
  static above(folder: string): Gitignores {
    const repository = findUpwards(folder, '.git');
    if (!repository) return new Gitignores([]);
    const owners = ancestors(folder).filter((owner) => owner !== folder && isWithin(repository, owner));
    const files = [
      ...owners.map((owner) => ({ owner, file: join(owner, '.gitignore') })),
      { owner: repository, file: join(repository, '.git', 'info', 'exclude') },
    ];
    return new Gitignores(
      files.flatMap(({ owner, file }) => {
        const rules = readRules(file);
        const prefix = owner === folder ? '' : `${relativePath(owner, folder)}/`;
        if (!rules) return [];
        const admitting = admit(rules, prefix);
        // Rules such as `*` would still leave nothing.
        return admitting.ignores(`${prefix}any-name`) && admitting !== rules ? [] : { rules: admitting, prefix };
      }),
    );
  }

  /** Adds the rules of the current folder's own file. */
  with(file: string): Gitignores {
    const rules = readRules(file);
    return rules ? new Gitignores([{ rules, prefix: '' }, ...this.levels]) : this;
  }

  /** The rules for a subfolder that is not ignored. */
  inside(name: string): Gitignores {
    // If an inner file took this folder back in, an outer file's rule on it must not reach its content.
    const enter = ({ rules, prefix }: Level): Level => ({
      rules: admit(rules, `${prefix}${name}/`),
      prefix: `${prefix}${name}/`,
    });
    return new Gitignores(this.levels.map(enter));
  }

  /** A folder's name ends in `/`. */
  ignores(name: string): boolean {
    for (const { rules, prefix } of this.levels) {
      const { ignored, unignored } = rules.test(prefix + name);
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}
