/** The files that a language and its tools put in a project. */
export interface FileConventions {
  /** Matches the manifests that can make a folder above the root the top of this language's code. */
  manifests: RegExp;
  /** A file that makes its folder part of a package. The outermost such folder is the top, if nothing else is. */
  packageMarkers?: string[];
  /** Folders of dependencies and caches, which are never the project's code. */
  toolFolders?: string[];
  /** A folder that holds one of these is such a folder too. */
  toolMarkers?: string[];
  /** Matches the paths inside a build's output. */
  buildOutput?: RegExp;
  /** By their paths, the files that no result may be written over. */
  protectedFiles?: [role: 'manifest' | 'lock file' | 'settings file', path: RegExp][];
  /** Where its tools write coverage. One run is often written in several formats, so a folder gives only the first. */
  coverageReports: string[];
  /** Matches what an import may leave out of a file's name: the extension of source, of data or of a native module. */
  impliedExtension?: RegExp;
  /** Matches the file that an import of its folder means. */
  folderEntry?: RegExp;
  /** The files that an import of this name may mean. By default, the one with the importer's extension. */
  importedFiles?: (name: string) => string[];
  /** Whether a file only shares an extension with the language, by its first bytes. */
  isOtherFormat?: (path: string, head: string) => boolean;
  /** How long a byte takes to analyze, where the fastest language takes 1. */
  cost: number;
}
