import type { DebtItem } from '@debtmap/model';

const COMMENT_RULES = ['todo', 'fixme', 'hack'];

/** Advice quotes code between backticks. Where the code has its own, they may not pair up. */
const withoutQuotes = (text: string): string =>
  text.replace(/`.*`/s, (all) =>
    all.split('`').length % 2 === 1 && !all.includes('${') ? all.replace(/`[^`]*`/g, '…') : '…',
  );

export function withoutCode({ source, ...item }: DebtItem): DebtItem {
  const comments = item.findings.filter(({ rule }) => COMMENT_RULES.includes(rule));
  const hide = (text: string): string => {
    const comment = comments.find(({ message }) => text.endsWith(message));
    return comment ? `A ${comment.rule.toUpperCase()} comment` : withoutQuotes(text);
  };
  const { why, action, implementation_steps } = item.recommendation;
  return {
    ...item,
    findings: item.findings.map((finding) => ({ ...finding, message: hide(finding.message) })),
    recommendation: { why: hide(why), action: hide(action), implementation_steps: implementation_steps.map(hide) },
  };
}
