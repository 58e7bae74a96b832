/** A diff has no syntax tree to ask, so history knows a language by these patterns. Each is the source of a RegExp. */
export interface DiffPatterns {
  /** The extensions of the files that are measured. */
  extensions: string;
  /** The extensions of the files in which no bracket closes a function. */
  indentedExtensions?: string;
  /** The keywords that start a definition, and the words that may stand before them. */
  keywords: string;
  modifiers?: string;
  /** Any other start of a definition's first line. */
  definitionStarts?: string;
  /** How a commit's subject names a formatter. */
  formatters: string;
}
