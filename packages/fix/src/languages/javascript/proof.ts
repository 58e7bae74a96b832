import { wordsIn } from '../../nodes.js';
import type { ProofTraits } from '../language.js';

/** The globals of browsers and modules that the Node which runs debtmap lacks. */
const BROWSER_AND_MODULE =
  wordsIn(`arguments document import location navigator require self window __dirname __filename addEventListener alert
  cancelAnimationFrame cancelIdleCallback confirm customElements dispatchEvent getComputedStyle history indexedDB
  localStorage matchMedia postMessage prompt removeEventListener reportError requestAnimationFrame requestIdleCallback
  sessionStorage`);

/** Browsers and type libraries have too many capitalized names to list, but no constants such as `MAX_SIZE`. */
const isBuiltIn = (name: string): boolean | undefined =>
  name in globalThis || BROWSER_AND_MODULE.has(name) || (/^_*[a-z]|^[A-Z]+_[A-Z_]+$/.test(name) ? false : undefined);

export const typeScriptProof: ProofTraits = {
  isBuiltIn,
  bindsThisAtCall: true,
  silencingComment: {
    pattern: /^\W*@ts-(?:nocheck|ignore)\b/,
    message: 'A new @ts-nocheck or @ts-ignore comment switches off type checking',
  },
  settingsFiles:
    /^(?:package\.json|\.mocharc.*|(?:jest|vitest|vite|karma|playwright|ava)\.(?:conf|workspace|setup).*)$/,
  installedFolders: /node_modules|lcov-report/,
  folderModule: /\/index(?=\.\w+$)/,
  evaluators:
    /^(?:(?:globalThis\.|window\.)?(?:eval|Function)|(?:vm\.)?(?:runIn\w+Context|compileFunction)|vm\.Script)$/,
  skippedTest:
    /\b(?:it|test|describe|suite|context|t|this)\.(?:\w+\.)*(?:skip\w*|todo|fails|failing)\b|\bx(?:it|test|describe)\(['"`]|\b(?:skip|todo): *(?:true|['"`])/,
  focusedTest:
    /\b(?:it|test|describe|suite|context)\.(?:\w+\.)*only\b|\bf(?:it|describe)\(['"`]|\bonly: *true|\bonly as\b/,
  automaticMocks: /(?:^|\/)__mocks__\//,
};

export const javaScriptProof: ProofTraits = { ...typeScriptProof, mayOmitArguments: true };
