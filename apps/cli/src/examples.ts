import type { Command } from 'commander';

/** For the end of each command's help. They follow its name. */
const EXAMPLES: Partial<Record<string, string[]>> = {
  analyze: ['src lib --min-priority high', '. --output report.json'],
  explore: ['src'],
  explain: ['src/cart.py:42'],
  report: ['report.json --output report.html'],
  check: ['--since origin/main', '--staged'],
  baseline: ['--prune'],
  validate: ['--max-critical 0'],
  compare: ['before.json after.json --format markdown'],
  'dead-code': ['--min-confidence 0.8'],
  why: ['Cart.total'],
  impact: ['Cart.total'],
  'diagnose-coverage': ['--coverage-file lcov.info'],
  'explain-coverage': ['--function total'],
  backtest: ['.'],
  rules: ['--verbose'],
  suppressions: ['src'],
  mcp: ['.'],
  cache: ['stats'],
  init: ['--force'],
  fix: ['--top 3 --agent "my-agent --edit" --test "npm test"', '--dead-code --test "go test ./..." --yes'],
  'validate-improvement': ['--target src/cart.py:total --test pytest'],
  'fix-step': ['list --top 3'],
  workflow: ['run tidy.yml --dry-run', 'dlq list'],
};

export function addExamples(command: Command): void {
  const lines = EXAMPLES[command.name()]?.map((words) => `  debtmap ${command.name()} ${words}`) ?? [];
  if (lines.length > 0)
    command.addHelpText('after', ['', lines.length > 1 ? 'Examples:' : 'Example:', ...lines].join('\n'));
}
