import type { Comment, ParseProblem } from '@debtmap/model';
import type { OxcError, ParserOptions } from 'oxc-parser';
import { TooDeepError, type FrontEnd } from '../../front-end.js';
import { extractScripts } from './components.js';
import { declarationRules } from './declarations.js';
import { isTooDeepToParse } from './depth-guard.js';
import { expressionRules } from './expressions.js';
import { jsxRules } from './jsx.js';
import { Lowering, type Rules } from './lowering.js';
import { moduleRules } from './modules.js';
import { parseWithOxc, type Dialect, type Parsed } from './oxc.js';
import { statementRules } from './statements.js';
import { typeRules } from './types.js';

const RULES: Rules = {
  ...declarationRules,
  ...moduleRules,
  ...statementRules,
  ...expressionRules,
  ...jsxRules,
  ...typeRules,
};

/** How to read each dialect, tried in order until one way finds no error. */
const READINGS: Record<Dialect, ParserOptions[]> = {
  // Flow's annotations are mostly valid TypeScript.
  jsx: [
    { lang: 'jsx' },
    { lang: 'jsx', sourceType: 'commonjs' },
    { lang: 'jsx', sourceType: 'module' },
    { lang: 'tsx' },
  ],
  ts: [{ lang: 'ts' }, { lang: 'dts' }, { lang: 'ts', sourceType: 'module' }],
  tsx: [{ lang: 'tsx' }, { lang: 'tsx', sourceType: 'module' }],
};

function dialectOf(extension: string): Dialect {
  if (extension === 'tsx') return 'tsx';
  return extension.endsWith('ts') ? 'ts' : 'jsx';
}

export const parseJavaScript: FrontEnd = (text, extension) => {
  const isComponent = extension === 'vue' || extension === 'svelte';
  const { script, dialect, markup, markupComments } = isComponent
    ? extractScripts(text)
    : { script: text, dialect: dialectOf(extension), markup: [], markupComments: [] };

  const { program, comments, errors } = parseBest(script, READINGS[dialect]);
  const hasFailed = errors.length > 0 && program.body.length === 0;
  const body = new Lowering(RULES, script).lowerStatements(program.body);
  const scriptComments = comments.map(({ start, end }): Comment => ({
    start,
    end,
    isDoc: script.startsWith('/**', start),
  }));
  return {
    language: dialect === 'jsx' ? 'javascript' : 'typescript',
    root: hasFailed ? null : { kind: 'module', start: 0, end: text.length, packageName: null, body },
    comments: [...scriptComments, ...markupComments].sort((left, right) => left.start - right.start),
    markup,
    problems: errors.map(toProblem),
  };
};

function parseBest(script: string, readings: ParserOptions[]): Parsed {
  const attempts: Parsed[] = [];
  for (const reading of readings) {
    if (isTooDeepToParse(script, reading)) throw new TooDeepError(0);
    const parsed = parseWithOxc(script, reading);
    if (parsed.errors.length === 0) return parsed;
    attempts.push(parsed);
  }
  return attempts.reduce((best, next) =>
    best.program.body.length === 0 && next.program.body.length > 0 ? next : best,
  );
}

function toProblem({ message, labels }: OxcError): ParseProblem {
  const { start = 0, end = start } = labels[0] ?? {};
  return { kind: 'parse_error', start, end, message };
}
