import type { Command } from 'commander';

/** For the end of each command's help. */
const EXAMPLES = [
  'analyze src lib --min-priority high',
  'analyze . --output report.json',
  'explore src',
  'explain src/cart.py:42',
  'report report.json --output report.html',
  'check --since origin/main',
  'check --staged',
  'baseline --prune',
  'validate --max-critical 0',
  'compare before.json after.json --format markdown',
  'dead-code --min-confidence 0.8',
  'why Cart.total',
  'impact Cart.total',
  'diagnose-coverage --coverage-file lcov.info',
  'explain-coverage --function total',
  'backtest .',
  'rules --verbose',
  'suppressions src',
  'mcp .',
  'cache stats',
  'init --force',
  'refactor src/cart.py:42',
  'refactor --all src --write',
  'fix --top 3 --agent "my-agent --edit" --test "npm test"',
  'fix --refactor --test pytest',
  'fix --dead-code --test "go test ./..." --yes',
  'validate-improvement --target src/cart.py:total --test pytest',
  'fix-step list --top 3',
  'workflow run tidy.yml --dry-run',
  'workflow dlq list',
];

export function addExamples(command: Command): void {
  const lines = EXAMPLES.filter((line) => line.startsWith(`${command.name()} `)).map((line) => `  debtmap ${line}`);
  if (lines.length > 0)
    command.addHelpText('after', ['', lines.length > 1 ? 'Examples:' : 'Example:', ...lines].join('\n'));
}
