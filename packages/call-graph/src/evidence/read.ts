// What files that are not analyzed say about the code that is.
import { posix } from 'node:path';
import type { Evidence } from '@debtmap/model/internal';
import { parseData, stringsIn, tableAt, type Data } from './data.js';
import { inclusionsIn, mentioningPartOf, onlyMentions, privateNamesIn } from './mentions.js';

export interface FileEvidence extends Evidence {
  /** Like `references`, but from a format that is not followed, so that what they name is only in doubt. */
  mentions?: string[];
}

const MANIFEST =
  /^(?:package\.json|[jt]sconfig[\w.-]*\.json|deno\.jsonc?|jsr\.json|Cargo\.toml|pyproject\.toml|setup\.(?:cfg|py)|hatch\.toml|\.?pytest\.(?:ini|toml)|tox\.ini|[\w.-]*requirements[\w.-]*\.(?:txt|in)|go\.mod|go\.work|pnpm-workspace\.yaml)$/;
const INVENTORY =
  /(?:^|[.-])lock\.\w+$|^npm-shrinkwrap\.json$|^\.debtmap|^(?:eslint-suppressions|coverage[\w-]*)\.json$/;

/** Python that is not analyzed: stubs, and the files that servers and build tools run. */
const OTHER_PYTHON = /\.(?:pyi|wsgi|tac|smk)$|(?:^|\/)(?:SConstruct|SConscript|SCsub|wscript|Snakefile)$/;
/** A script may have no extension, and then only its first line tells its language. */
const BARE_NAME = /(?:^|\/)[a-z][\w-]*$/;

const KINDS: [Evidence['kind'], RegExp][] = [
  ['page', /\.(?:astro|mdx?|marko|riot|g[jt]s|html?)$/],
  ['source', /\.(?:pyx|pxi|ipynb|coffee|templ|qtpl|peg|rl|s|S|lalrpop|y)$/],
  [
    'template',
    /\.(?:jinja2?|j2|njk|twig|liquid|mako|tmpl|tpl|gotmpl|gohtml|hbs|handlebars|mustache|ejs|pug|tera|qml|ui|kv|glade)$/,
  ],
  [
    'config',
    /\.(?:jsonc?|json5|ya?ml|toml|cfg|ini|conf|sh|bash|bat|ps1|mk|service|tf|bazel|spec|zcml|[Dd]ockerfile)$|^(?:Dockerfile|Containerfile|Procfile|[Mm]akefile|[Jj]ustfile|BUILD|pre-(?:commit|push)$|commit-msg$|\.\w+rc$|\.flaskenv$|mocha\.opts$)/,
  ],
  ['source', OTHER_PYTHON],
  ['source', BARE_NAME],
];

const followedKindOf = (fileName: string): Evidence['kind'] | undefined =>
  KINDS.find(([, pattern]) => pattern.test(fileName))?.[0];

/** What a file of this name can tell, if anything. Source files that could not be analyzed are `source` too. */
export function evidenceKindOf(fileName: string): Evidence['kind'] | null {
  if (MANIFEST.test(fileName)) return 'manifest';
  if (INVENTORY.test(fileName)) return null;
  return followedKindOf(fileName) ?? (onlyMentions(fileName) ? 'config' : null);
}

const distinct = (text: string, pattern: RegExp): string[] => [...new Set(text.match(pattern))];

/** A source file with a space in its path: in quotes, or with the space escaped. */
const SPACED_PATH =
  /(?<=["'])[^"'\n]{1,200}\.(?:py|[cm]?[jt]sx?)(?=\\?["'])|(?<!\S)(?:[^\s\\]{1,100}\\ ){1,10}\S{1,100}/g;

/** Tokens with a dot, a colon or a slash in them, and what follows `-m` or `--app`: they may name a file or a module. */
function referencesIn(text: string): string[] {
  const tokens = distinct(text, /[\p{L}\p{M}\w@~$#./:*-]+/gu).filter(
    (token) => token.length < 200 && /[^./:*@~$#-][./:][\p{L}\w]/u.test(token),
  );
  const spaced = distinct(text, SPACED_PATH).map((path) => path.replace(/\\ /g, ' '));
  const programs = [
    ...text.matchAll(
      /(?:\s-m|\s-A|--app|\b(?:class_name|module_name|_target_)["']?)["']?[\s=:,]{1,4}["']?([\p{L}\w]+)(?![\p{L}\w.])/gu,
    ),
  ];
  const inline = [...text.matchAll(/\bfrom ([\p{L}\w.]+) import ([\p{L}\w]+)/gu)].map(
    ([, module = '', name = '']) => `${module}:${name}`,
  );
  return [...tokens, ...spaced, ...inline, ...programs.map(([, name = '']) => name)];
}

const QUOTED_MODULE =
  /\b(?:from|import|require|src|href)\s*[(=]?\s*["'`]([^"'`\s]{1,200})["'`]|\bstatic\s+["']([^"'\s]{1,200})["']/g;
const PYTHON_IMPORT = /\b(?:from|import)[ \t]+([\p{L}\w.]+)/gu;

function importsIn(text: string): string[] {
  const found = [...text.matchAll(QUOTED_MODULE), ...text.matchAll(PYTHON_IMPORT)].map(
    (match) => match[1] ?? match[2] ?? '',
  );
  // Go lists its imports in a block.
  const block = /^import \(([^)]*)\)/m.exec(text)?.[1] ?? '';
  return [...new Set([...found, ...distinct(block, /(?<=")[^"\s]+(?=")/g)])];
}

/** These name files to check or to ship, or are followed with more care elsewhere. */
const NOT_USES = new Set([
  ...[
    'main',
    'module',
    'types',
    'typings',
    'exports',
    'imports',
    'files',
    'sideEffects',
    'publishConfig',
    'typesVersions',
    'source',
  ],
  ...['ruff', 'mypy', 'pyright', 'coverage', 'black', 'isort', 'pylint', 'flake8', 'packages'],
]);

function settingsOf(content: Data): string {
  const kept = (table: Data): unknown[] =>
    Object.entries(table).flatMap(([key, value]) => (NOT_USES.has(key) || key === 'tool' ? [] : [value]));
  return stringsIn([kept(content), kept(tableAt(content, 'tool'))]).join('\n');
}

/** Markdown is a page only where a site generator lets it import. Its code samples use nothing. */
function withoutProse(markdown: string): string {
  const outsideSamples = markdown
    .split('```')
    .filter((_, index) => index % 2 === 0)
    .join('');
  return /^import .* from ["']/m.test(outsideSamples) ? outsideSamples : '';
}

/** Mako and Tornado templates import Python modules. Jinja's imports are of templates, and in quotes. */
const EMBEDDED_IMPORT = /<%[!\s][^%]{0,2000}?\bimport\s+\w|\{%\s*(?:from\s+[\w.]+\s+)?import\s+\w/;

/** A JSON list of `file.py:function` is some tool's report or baseline. A setting has one as its value. */
const LISTED_FUNCTION = /(?<=[[,]\s{0,40})"[^"\s]{1,200}\.py::?\w[^"\s]{0,200}"/g;

function meaningfulPartOf(path: string, written: string): string {
  if (path.endsWith('.md')) return withoutProse(written);
  return path.endsWith('.json') && written.includes('.py:') ? written.replace(LISTED_FUNCTION, '""') : written;
}

function readFollowed(path: string, given: Evidence['kind'], written: string): Evidence {
  const text = meaningfulPartOf(path, written);
  // A tsconfig may extend a file of any name.
  const isTsConfig =
    /\.jsonc?$/.test(path) &&
    (/[jt]sconfig[^/]*$/.test(path) ||
      (text.includes('"compilerOptions"') && !/(?:nest-cli|deno)\.jsonc?$/.test(path)));
  const kind = isTsConfig ? 'manifest' : given;
  if (kind === 'manifest' || kind === 'config') {
    const isStructured = kind === 'manifest' && /\.(?:jsonc?|toml|yaml)$/.test(path);
    // A report of ours names files without using them, and so do the lists of a tsconfig.
    const namesNothing = text.includes('"debtmap_version"') || isTsConfig;
    const content = kind === 'manifest' ? (isStructured ? parseData(path, text) : { text }) : undefined;
    return {
      path,
      kind,
      words: [],
      references: namesNothing ? [] : referencesIn(isStructured && content ? settingsOf(content) : text),
      content,
    };
  }
  const isPython = OTHER_PYTHON.test(path) || (BARE_NAME.test(path) && /^#!.*\b(?:python|pypy|uv run)/.test(text));
  if (BARE_NAME.test(path) && !isPython) return { path, kind, words: [], references: [] };
  const words = distinct(text, /[\p{L}_$][\p{L}\p{N}_$]*/gu).flatMap((word) =>
    word.includes('$') ? [word, ...word.split('$')] : word,
  );
  const takesAll = kind === 'source' && /\b(?:export|import) \*|\b(?:require|import)\(/.test(text);
  return {
    path,
    kind,
    words: takesAll ? [...words, '*'] : words,
    references: importsIn(text),
    holdsPython: kind === 'source' ? isPython : EMBEDDED_IMPORT.test(text),
  };
}

const mentionsIn = (text: string): string[] => [...referencesIn(text), ...privateNamesIn(text)];

export function readEvidence(path: string, kind: Evidence['kind'], text: string): FileEvidence {
  if (kind === 'config' && !followedKindOf(posix.basename(path)))
    return { path, kind, words: [], references: [], mentions: mentionsIn(mentioningPartOf(path, text)) };
  const evidence = readFollowed(path, kind, text);
  if (/\.mdx?$/.test(path)) return { ...evidence, mentions: mentionsIn(inclusionsIn(text)) };
  const isShellScript = BARE_NAME.test(path) && /^#!.*sh\b/.test(text);
  return isShellScript ? { ...evidence, mentions: mentionsIn(text) } : evidence;
}
