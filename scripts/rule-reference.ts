import { format, resolveConfig } from 'prettier';
import { BUILT_IN_RULES, type Example, type Rule } from '@debtmap/detectors/internal';
import { LANGUAGES } from '@debtmap/model';

const MAX_EXAMPLE_LINES = 14;

const INTRODUCTION = `# Rules

<!-- Written by \`npm run generate\` from the rules in packages/detectors/src. -->

\`debtmap rules\` lists these as your settings leave them. Any can be [turned off or given another severity](configuration.md#rules),
or [suppressed](suppression.md) in one place. You can [add your own](own-rules.md). [Accuracy](accuracy.md#rules) says how many findings are worth acting on.

A comment that explains why an error does not matter silences most error rules. Unless a rule is about tests, it leaves
tests, examples and benchmarks alone.`;

const languagesOf = ({ languages }: Rule): string =>
  languages.length === LANGUAGES.length ? 'all' : languages.join(', ');

function shown(title: string, [example = {}]: Example[]): string[] {
  const files = Object.entries(example);
  if (files.some(([, text]) => text.split('\n').length > MAX_EXAMPLE_LINES)) return [];
  return files.map(
    ([path, text]) => `${title}, in \`${path}\`:\n\n\`\`\`${path.replace(/.*\./, '')}\n${text.trim()}\n\`\`\``,
  );
}

const section = (rule: Rule): string[] => [
  `## ${rule.id}`,
  `${rule.summary}. ${rule.reason}`,
  ...(rule.offByDefault ? [`**Off by default.** ${rule.offByDefault}.`] : []),
  `**Fix:** ${rule.fix}.`,
  ...shown('Reported', rule.examples.firing),
  ...shown('Not reported', rule.examples.silent),
  'Exempt:',
  rule.exemptions.map((exemption) => `- ${exemption}`).join('\n'),
];

/** The text of docs/rules.md. */
export async function ruleReference(filepath: string): Promise<string> {
  const rows = BUILT_IN_RULES.map(
    (rule) =>
      `| [${rule.id}](#${rule.id}) | ${rule.offByDefault ? 'off' : rule.severity} | ${rule.debtType} | ${rule.category} | ${languagesOf(rule)} |`,
  );
  const table = ['| Rule | Severity | Debt type | Category | Languages |', '| - | - | - | - | - |', ...rows].join('\n');
  const text = [INTRODUCTION, table, ...BUILT_IN_RULES.flatMap(section)].join('\n\n');
  return format(text, { ...(await resolveConfig(filepath)), filepath });
}
