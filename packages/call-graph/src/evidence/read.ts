// What files that are not analyzed say about the code that is.
import { posix } from 'node:path';
import type { Evidence } from '@debtmap/model/internal';
import { FAMILIES, FORMATS } from '../languages/index.js';
import { parseData, stringsIn, tableAt, type Data } from './data.js';
import { inclusionsIn, mentioningPartOf, onlyMentions, privateNamesIn } from './mentions.js';

const INVENTORY =
  /(?:^|[.-])lock\.\w+$|^npm-shrinkwrap\.json$|^\.debtmap|^(?:eslint-suppressions|coverage[\w-]*)\.json$/;

/** A script may have no extension, and then only its first line tells its language. */
const BARE_NAME = /(?:^|\/)[a-z][\w-]*$/;

const KINDS: [Evidence['kind'], RegExp][] = [
  ['page', /\.(?:astro|mdx?|marko|riot|g[jt]s|html?)$/],
  ...FORMATS.map(({ otherSources }): [Evidence['kind'], RegExp] => ['source', otherSources]),
  [
    'template',
    /\.(?:jinja2?|j2|njk|twig|liquid|mako|tmpl|tpl|gotmpl|gohtml|hbs|handlebars|mustache|ejs|pug|tera|qml|ui|kv|glade)$/,
  ],
  [
    'config',
    /\.(?:jsonc?|json5|ya?ml|toml|cfg|ini|conf|sh|bash|bat|ps1|mk|service|tf|bazel|spec|zcml|[Dd]ockerfile)$|^(?:Dockerfile|Containerfile|Procfile|[Mm]akefile|[Jj]ustfile|BUILD|pre-(?:commit|push)$|commit-msg$|\.\w+rc$|\.flaskenv$|mocha\.opts$)/,
  ],

  ['source', BARE_NAME],
];

const followedKindOf = (fileName: string): Evidence['kind'] | undefined =>
  KINDS.find(([, pattern]) => pattern.test(fileName))?.[0];

/** What a file of this name can tell, if anything. Source files that could not be analyzed are `source` too. */
export function evidenceKindOf(fileName: string): Evidence['kind'] | null {
  if (FORMATS.some((formats) => formats.projectManifests.test(fileName) || formats.otherManifests?.test(fileName)))
    return 'manifest';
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

const UNUSED_KEYS = new Set(FORMATS.flatMap(({ unusedKeys = [] }) => unusedKeys));

function settingsOf(content: Data): string {
  const kept = (table: Data): unknown[] =>
    Object.entries(table).flatMap(([key, value]) => (UNUSED_KEYS.has(key) || key === 'tool' ? [] : [value]));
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

function meaningfulPartOf(path: string, written: string): string {
  if (path.endsWith('.md')) return withoutProse(written);
  const entries = path.endsWith('.json') ? FORMATS.flatMap(({ reportEntry }) => reportEntry ?? []) : [];
  return entries.reduce(
    (text, { hint, pattern }) => (text.includes(hint) ? text.replace(pattern, '""') : text),
    written,
  );
}

function readSettings(path: string, kind: 'manifest' | 'config', text: string, namesNothing: boolean): Evidence {
  const isStructured = kind === 'manifest' && /\.(?:jsonc?|toml|yaml)$/.test(path);
  const content = kind === 'manifest' ? (isStructured ? parseData(path, text) : { text }) : undefined;
  const references = namesNothing ? [] : referencesIn(isStructured && content ? settingsOf(content) : text);
  return { path, kind, words: [], references, content };
}

function readCode(path: string, kind: Evidence['kind'], text: string): Evidence {
  const isBare = BARE_NAME.test(path) && !FORMATS.some(({ otherSources }) => otherSources.test(path));
  const embeds = FAMILIES.find(({ conventions: { formats } }) =>
    kind === 'source' ? isBare && formats.shebang?.test(text) : formats.embeddedImport?.test(text),
  )?.conventions.family;
  if (isBare && !embeds) return { path, kind, words: [], references: [] };
  const words = distinct(text, /[\p{L}_$][\p{L}\p{N}_$]*/gu).flatMap((word) =>
    word.includes('$') ? [word, ...word.split('$')] : word,
  );
  const takesAll = kind === 'source' && /\b(?:export|import) \*|\b(?:require|import)\(/.test(text);
  const references = [...new Set(FORMATS.flatMap(({ importsIn }) => importsIn?.(text) ?? []))];
  return { path, kind, words: takesAll ? [...words, '*'] : words, references, embeds };
}

function readFollowed(path: string, kind: Evidence['kind'], text: string): Evidence {
  if (FORMATS.some(({ isCompilerConfig }) => isCompilerConfig?.(path, text)))
    return readSettings(path, 'manifest', text, true);
  if (kind !== 'manifest' && kind !== 'config') return readCode(path, kind, text);
  // A report of ours names files without using them.
  return readSettings(path, kind, text, text.includes('"debtmap_version"'));
}

const mentionsIn = (text: string): string[] => [...referencesIn(text), ...privateNamesIn(text)];

export function readEvidence(path: string, kind: Evidence['kind'], text: string): Evidence {
  if (kind === 'config' && !followedKindOf(posix.basename(path)))
    return { path, kind, words: [], references: [], mentions: mentionsIn(mentioningPartOf(path, text)) };
  const evidence = readFollowed(path, kind, meaningfulPartOf(path, text));
  if (/\.mdx?$/.test(path)) return { ...evidence, mentions: mentionsIn(inclusionsIn(text)) };
  const isShellScript = BARE_NAME.test(path) && /^#!.*sh\b/.test(text);
  return isShellScript ? { ...evidence, mentions: mentionsIn(text) } : evidence;
}
