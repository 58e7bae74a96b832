import { stringsIn } from '../../evidence/data.js';
import type { Conventions } from '../../graph/conventions.js';
import { FRAMEWORKS, TOOLS } from './frameworks.js';

const QUOTED_MODULE =
  /\b(?:from|import|require|src|href)\s*[(=]?\s*["'`]([^"'`\s]{1,200})["'`]|\bstatic\s+["']([^"'\s]{1,200})["']/g;

export const javaScriptConventions: Conventions = {
  family: 'javascript',
  name: 'JavaScript and TypeScript',
  formats: {
    projectManifests: /^(?:package\.json|deno\.jsonc?)$/,
    otherManifests: /^(?:[jt]sconfig[\w.-]*\.json|jsr\.json|pnpm-workspace\.yaml)$/,
    // A tsconfig may extend a file of any name.
    isCompilerConfig: (path, text) =>
      /\.jsonc?$/.test(path) &&
      (/[jt]sconfig[^/]*$/.test(path) ||
        (text.includes('"compilerOptions"') && !/(?:nest-cli|deno)\.jsonc?$/.test(path))),
    unusedKeys: 'main module types typings exports imports files sideEffects publishConfig typesVersions source'.split(
      ' ',
    ),
    workspaceMembersOf: ({ path, content }) =>
      stringsIn(path.endsWith('pnpm-workspace.yaml') ? content?.packages : content?.workspaces),
    otherSources: /\.coffee$/,
    importsIn: (text) => [...text.matchAll(QUOTED_MODULE)].map((match) => match[1] ?? match[2] ?? ''),
  },
  sources: /\.(?:[cm]?[jt]sx?|vue|svelte)$/i,
  // `addPageRoots` follows those imports, and keeps only the exports that the file spells.
  skipsReferencesIn: 'source',
  typeTests: /(?:\.(?:test-d|spec-d|tst)|(?:^|\/)(?:test-d|tests?\/(?:.*\/)?typ(?:es|ings))\/.*)\.[cm]?tsx?$/,
  declarationFiles: /\.d\.[cm]?ts$/,
  defaultExportFiles: /\.c?js$/,
  loadsByPath: true,
  constructors: ['constructor'],
  hasModuleValues: true,
  // The language, the platform and streams call these. A computed name is in brackets.
  implicitMethods:
    /^(?:constructor|to(?:String|JSON|LocaleString)|valueOf|then|next|return|throw|handleEvent|inspect|apply|(?:dis)?connectedCallback|a(?:dopted|ttributeChanged)Callback|observedAttributes|_(?:read|writev?|transform|flush|final|destroy|construct)|\[.*\])$/,
  inertBases: /^(?:Object|\w*Error|(?:\w+\.)?EventEmitter)$/,
  isVirtual: true,
  overridable: ['internal', 'public'],
  frameworks: FRAMEWORKS,
  tools: TOOLS,
};
