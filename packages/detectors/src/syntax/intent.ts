// Signs that an author has thought about an error.
import type { CallNode, CatchNode, FunctionNode, Span, SyntaxNode } from '@debtmap/model';
import type { RuleContext } from '../rule.js';
import { bindingName, calledName, contains, dotted, mentions } from './nodes.js';

/** The first words count anywhere in a name, and the others only where a part of it starts: not in `get_user_info`. */
const REPORTING_WORD =
  /(?:traceback|(?:^|[._])(?:(?:show|display|handle|report|print|log|on)[a-z]*(?:error|exception|warning)|log(?:g(?:er|ing))?|console|tracing|sentry|std(?:err|out)|warn(?:ing|f)?|error[fs]?|exception|fatal\w*|toast|fail(?:ed|ure)?|panic|reraise|raise|throw)|(?:^|\.)_*(?:e?print(?:ln|f|k)?|critical|debug|info|trace|report|capture|notify|alert|emit|reject|abort|exit|bail|exc))(?:$|[._])/;

const snakeCaseNameOf = (call: CallNode): string =>
  (dotted(call.callee) || calledName(call)).replace(/(?<=[a-z])(?=[A-Z])/g, '_').toLowerCase();

/** Whether anything in it logs, prints, raises or otherwise tells someone. */
export const tellsSomeone = (node: SyntaxNode | null | undefined): boolean =>
  contains(
    node,
    (inner) => inner.kind === 'throw' || (inner.kind === 'call' && REPORTING_WORD.test(snakeCaseNameOf(inner))),
  );

export const handlesError = ({ body, target }: CatchNode): boolean =>
  tellsSomeone(body) || mentions(body, bindingName(target)) || target?.kind === 'pattern';

/** These are addressed to tools, or admit to the debt. A suppression has to find something to hide. */
const EXPLAINS_NOTHING =
  /debtmap:|^\W*(?:pragma|type:|(?:es|ox|py|no)lint|@ts-|biome-|noqa|NOQA|nosec|(?:ruff|revive|gosec):|lint:\S*ignore|TODO|FIXME|XXX|HACK|BAD|BUG)/;

const SPEAKS_OF_FAILURE =
  /ignor|suppress|best.effort|\bfail|(?:no|any|on|the|an?) errors?(?! (?:log|report|message|code|page|file))|\bsafe|guarant|never|always|can(?:no|')t|don'?t (?:care|need)|\bfine\b|\bok\b|unwrap|panic|rais|throw|\bcatch|fire.and|background|intention|deliberat|purpose|already|checked|\bmust\b|\bensur|detach|optional|may not|fall.?back|impossible/i;

const explains = (comments: string[]): boolean => comments.some((text) => !EXPLAINS_NOTHING.test(text));

const startOfLine = ({ tree }: RuleContext, line: number): number => tree.lineStarts[line - 1] ?? tree.text.length;

/** The comments between an offset and the end of its line. */
const commentsAfter = (context: RuleContext, end: number): string[] =>
  context.commentsIn({ start: end, end: startOfLine(context, context.lineOf(end - 1) + 1) });

/** Any comment inside it, or one that says something at the end of its last line. */
export const hasCommentIn = (context: RuleContext, span: Span): boolean =>
  explains(context.commentsIn(span)) ||
  explains(
    commentsAfter(context, span.end).filter((text) => SPEAKS_OF_FAILURE.test(text) || text.split(' ').length > 3),
  );

function isCommentLine(context: RuleContext, line: number): boolean {
  const start = startOfLine(context, line);
  return /^\s*(?:\/\/|#|\/?\*)/.test(
    context.textOf({ start, end: Math.min(startOfLine(context, line + 1), start + 200) }),
  );
}

/** The comment lines directly above a line that explain something. What follows a suppression is its reason. */
export function commentsAbove(context: RuleContext, offset: number): string[] {
  const line = context.lineOf(offset);
  let first = line;
  while (first > 1 && isCommentLine(context, first - 1)) first--;
  const comments = context.commentsIn({ start: startOfLine(context, first), end: startOfLine(context, line) });
  const suppression = comments.findIndex((text) => text.includes('debtmap:'));
  return comments.slice(0, suppression < 0 ? undefined : suppression).filter((text) => !EXPLAINS_NOTHING.test(text));
}

export const isCommented = (context: RuleContext, span: Span): boolean =>
  hasCommentIn(context, span) || commentsAbove(context, span.start).length > 0;

/** A comment on the line, or one above its statement that speaks of failure. */
export function isExplained(context: RuleContext, { start, end }: Span): boolean {
  const { ancestors } = context;
  const statement = ancestors[ancestors.findLastIndex(({ kind }) => kind === 'block' || kind === 'module') + 1];
  const above = [...commentsAbove(context, statement?.start ?? start), ...commentsAbove(context, start)];
  return explains([...above, ...commentsAfter(context, end)].filter((text) => SPEAKS_OF_FAILURE.test(text)));
}

/** The comments above a function, and its docstring. */
export function documentationOf(context: RuleContext, { start, body, decorators }: FunctionNode): string {
  const first = body?.kind === 'block' ? (body.body[0]?.start ?? body.end) : start;
  return [
    ...commentsAbove(context, Math.min(start, decorators[0]?.start ?? start)),
    ...context.commentsIn({ start, end: first }).filter((text) => !EXPLAINS_NOTHING.test(text)),
  ].join('\n');
}

/** Its name promises a fallback in place of an error. */
export const isProbe = ({ unit }: RuleContext): boolean =>
  /^_*(?:try|is|has|can|safe|maybe|supports?|detect|probe|should)(?:[A-Z_]|$)|[_a-z](?:[Oo]r_?(?:[Nn]ull|[Nn]one|[Dd]efault|[Uu]ndefined)|[Ss]afe(?:ly)?|[Ss]ilent(?:ly)?|[Qq]uiet(?:ly)?|[Ee]xists|[Aa]vailable)$|best_?effort/.test(
    unit?.facts.name ?? '',
  );

/** A destructor has nobody to hand an error to. */
export const isInDestructor = ({ unit }: RuleContext): boolean =>
  /^(?:drop|__del__|close)$/.test(unit?.facts.name ?? '');

export const mayDropErrors = (context: RuleContext): boolean => isProbe(context) || isInDestructor(context);
