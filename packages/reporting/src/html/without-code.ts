import type { DebtItem, Report } from '@debtmap/model';

const COMMENT_RULES = ['todo', 'fixme', 'hack'];

/** Advice quotes code between backticks. Where the code has its own, they may not pair up. */
const withoutQuotes = (text: string): string =>
  text.replace(/`.*`/s, (all) =>
    all.split('`').length % 2 === 1 && !all.includes('${') ? all.replace(/`[^`]*`/g, '…') : '…',
  );

function itemWithoutCode({ source, rewrite, refactoring, ...item }: DebtItem): DebtItem {
  // Longest first, since one comment may be the start of another.
  const comments = item.findings
    .filter(({ rule }) => COMMENT_RULES.includes(rule))
    .sort((left, right) => right.message.length - left.message.length);
  // A step is described in the words of the comment above it.
  const described = (refactoring?.extractions ?? []).map(({ description }) => `${description} (line`);
  const hide = (whole: string): string => {
    const text = described.reduce((rest, each) => rest.replace(each, 'the code (line'), whole);
    const comment = comments.find(({ message }) => text.includes(message));
    return withoutQuotes(comment ? text.replace(comment.message, `A ${comment.rule.toUpperCase()} comment`) : text);
  };
  const { why, action, implementation_steps } = item.recommendation;
  return {
    ...item,
    // New names are made from comments and strings.
    refactoring: refactoring && {
      ...refactoring,
      extractions: [],
      obstacle: refactoring.obstacle && hide(refactoring.obstacle),
    },
    findings: item.findings.map((finding) => ({ ...finding, message: hide(finding.message) })),
    recommendation: { why: hide(why), action: hide(action), implementation_steps: implementation_steps.map(hide) },
  };
}

export const withoutCode = (report: Report): Report => ({
  ...report,
  items: report.items.map(itemWithoutCode),
  likely_bugs: report.likely_bugs?.map((bug) => ({ ...bug, message: withoutQuotes(bug.message) })),
});
