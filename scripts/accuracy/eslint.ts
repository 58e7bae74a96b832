import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FunctionEntry } from '@debtmap/core';
import { Linter, type Rule } from 'eslint';
import tseslint from 'typescript-eslint';
import { agreementOf, type Agreement, type Subject } from './agreement.js';

const NAMING_PARENT = /^(?:VariableDeclarator|AssignmentExpression|Property|MethodDefinition|PropertyDefinition)$/;

function isAnonymous(node: Rule.Node): boolean {
  let parent = node.parent;
  while (parent?.type.startsWith('TS') && parent.type.endsWith('Expression')) parent = parent.parent;
  return !('id' in node && node.id) && !NAMING_PARENT.test(parent?.type ?? '');
}

/**
 * Reports the functions on which the two definitions coincide, with their last line as the message. ESLint counts
 * `?.` and defaults, and takes an anonymous callback for a function of its own.
 */
const comparable: Rule.RuleModule = {
  create(context) {
    const differs: boolean[] = [];
    const markInnermost = (): void => {
      if (differs.length > 0) differs[differs.length - 1] = true;
    };
    return {
      'ChainExpression, AssignmentPattern': markInnermost,
      ':function'(node: Rule.Node) {
        const isCallback = differs.length > 0 && isAnonymous(node);
        if (isCallback) markInnermost();
        differs.push(isCallback);
      },
      ':function:exit'(node: Rule.Node) {
        if (!differs.pop()) context.report({ node, message: 'comparable' });
      },
    };
  },
};

/** ESLint's own rule, reporting on the whole function rather than on its head, so that the two can be paired. */
async function loadComplexityRule(): Promise<Rule.RuleModule> {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- the only way to reach a built-in rule
  const rule = (await import('eslint/use-at-your-own-risk')).builtinRules.get('complexity');
  if (!rule) throw new Error('ESLint has no complexity rule');
  return {
    create(context) {
      const report = ({ node, data }: { node: Rule.Node; data: { name: string; complexity: number } }): void => {
        if (!data.name.startsWith('Class ')) context.report({ node, message: String(data.complexity) });
      };
      return rule.create(
        Object.create(context, { report: { value: report }, options: { value: [0] } }) as Rule.RuleContext,
      );
    },
  };
}

function lintFile(linter: Linter, config: Linter.Config, folder: string, file: string): Linter.LintMessage[] {
  const messages = linter.verify(readFileSync(join(folder, file), 'utf8'), config, {
    filename: file,
    allowInlineConfig: false,
  });
  const place = ({ line, column, endLine, endColumn }: Linter.LintMessage): string =>
    [line, column, endLine, endColumn].join();
  const fatal = messages.find((message) => message.fatal);
  if (fatal) throw new Error(`ESLint cannot parse ${file}: ${fatal.message}`);
  const wanted = new Set(messages.filter(({ ruleId }) => ruleId === 'oracle/comparable').map(place));
  return messages.filter((message) => message.ruleId === 'oracle/complexity' && wanted.has(place(message)));
}

export async function compareEslint({ folder, report }: Subject): Promise<Agreement> {
  const linter = new Linter();
  const config: Linter.Config = {
    files: ['**/*.{js,jsx,ts,tsx}'],
    languageOptions: { parser: tseslint.parser },
    plugins: { oracle: { rules: { comparable, complexity: await loadComplexityRule() } } },
    rules: { 'oracle/comparable': 'warn', 'oracle/complexity': 'warn' },
  };
  const byEnd = new Map<string, FunctionEntry[]>();
  for (const entry of report.functions) {
    const key = `${entry.file}:${entry.end_line}`;
    byEnd.set(key, [...(byEnd.get(key) ?? []), entry]);
  }

  let compared = 0;
  const disagreements: string[] = [];
  for (const { file } of report.files) {
    for (const { line, endLine, message } of lintFile(linter, config, folder, file)) {
      compared++;
      // A function's name may stand a line or more above the place where ESLint has it start.
      const candidates = (byEnd.get(`${file}:${endLine ?? line}`) ?? []).filter((entry) => entry.line <= line);
      const nearest = Math.max(...candidates.map((entry) => entry.line));
      const agrees = candidates.some(
        (entry) => entry.line === nearest && entry.metrics.cyclomatic_complexity === Number(message),
      );
      if (!agrees) disagreements.push(`${file}:${line} ESLint has ${message}`);
    }
  }
  return agreementOf('Cyclomatic, against ESLint', compared, disagreements, 0.99);
}
