// The files that are in no format which debtmap follows, and the parts of them that may name a source file.

/** Source in other languages. Only its strings can name a file. */
const PROGRAM =
  /\.(?:c|cc|cpp|cxx|h|hpp|mm?|java|kts?|scala|groovy|gradle|swift|[cf]s|rb|rake|exs?|lua|dart|zig|R|jl|pl|vim|el)$/;
/** Documentation. Its prose uses nothing, but it may include a file or hold doc tests. */
const DOCUMENT = /\.(?:rst|adoc)$/;
const STYLE_SHEET = /\.(?:s?css|less)$/;
/** The pages of other languages' servers, and build and deployment files. */
const OTHER =
  /\.(?:php|erb|haml|slim|cshtml|razor|jsp|h?eex|xml|plist|(?:[cf]s|vb|vcx)proj|props|targets|cmake|bzl|gni?|gypi?|am|nix|hcl|nomad|cmd|zsh|fish|desktop|robot|resource)$|^(?:CMakeLists\.txt|meson\.build|(?:Jenkins|Rake|Earth|Tilt|Vagrant|GNUmake)file|\.env(?:\..+)?)$/;

export const onlyMentions = (fileName: string): boolean =>
  [PROGRAM, DOCUMENT, STYLE_SHEET, OTHER].some((pattern) => pattern.test(fileName));

/** How VitePress, mdBook, MkDocs, Sphinx, AsciiDoc and remark include a file, and the lines of a doc test. */
const INCLUSION = /(?:<<<|\{\{#\w*include|--8<--|\{[*!] ?|include::|\bfile=|^[ \t]*>>> ).{0,300}/gm;

export const inclusionsIn = (document: string): string => document.match(INCLUSION)?.join('\n') ?? '';

/** The XML that coverage tools, test runners and linters write lists files without using them. */
const REPORT = /<(?:coverage|testsuites?|checkstyle|report|pmd)\b/;

/** The names with a leading `_`. Whatever imports a Python module can use those only by spelling them. */
export const privateNamesIn = (text: string): string[] => [...new Set(text.match(/\b_\w+/g))];

export function mentioningPartOf(path: string, text: string): string {
  if (REPORT.test(text.slice(0, 1000))) return '';
  if (STYLE_SHEET.test(path)) return text.match(/@(?:plugin|config) [^;\n]{1,200}/g)?.join('\n') ?? '';
  if (PROGRAM.test(path)) return text.match(/"[^"\n]{3,200}"|'[^'\n]{3,200}'/g)?.join('\n') ?? '';
  return DOCUMENT.test(path) ? inclusionsIn(text) : text;
}
