import type { FileConventions } from '../language.js';

/** MPEG video and Qt's translations also end in `.ts`. */
const NOT_TYPESCRIPT = /^(?:G[^]{187}G[^]{187}G[^]*\0|(?:\xef\xbb\xbf)?<\?xml )/;

export const javascript: FileConventions = {
  manifests: /\.(?:jsonc?|yaml)$/,
  toolFolders: [
    ...['node_modules', '.yarn', '.pnpm-store'],
    ...['.next', '.nuxt', '.output', '.svelte-kit', '.astro', '.angular', '.turbo', '.vercel'],
  ],
  buildOutput: /(?:^|\/)(?:dist|out)\//,
  protectedFiles: [
    ['lock file', /\/(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml)$/],
    ['settings file', /\/\.npmrc$/],
  ],
  coverageReports: ['coverage/lcov.info', 'coverage/coverage-final.json', 'coverage/cobertura-coverage.xml'],
  impliedExtension: /^\.(?:(?:d\.)?[cm]?[jt]sx?|vue|svelte|coffee|json|node|wasm)$/,
  folderEntry: /^index\.|^package\.json$/,
  importedFiles: (name) => ['.ts', '.tsx', '.js'].map((extension) => name.replace(/\.[cm]?js$/, '') + extension),
  isOtherFormat: (path, head) => path.endsWith('.ts') && NOT_TYPESCRIPT.test(head),
  cost: 1,
};
