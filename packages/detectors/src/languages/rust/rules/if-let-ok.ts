import type { SyntaxNode } from '@debtmap/model';
import { addedIn, type LanguageRule } from '../../../built-in.js';
import type { FindingOptions, RuleContext } from '../../../rule.js';
import { causeOf } from '../failures.js';
import { hasOrdinaryError, isBuildScript, isMacro, logsOnTheWay, valueMatchedAs, variantPayload } from '../library.js';
import { hasCommentIn, isExplained, mayDropErrors } from '../../../syntax/intent.js';
import {
  bindingName,
  calledName,
  chainOf,
  contains,
  declarationOf,
  described,
  expressionOf,
  isBlank,
  isBoolean,
  isEmpty,
  statementsOf,
  withoutAwait,
} from '../../../syntax/nodes.js';

const leavesEarly = (node: SyntaxNode): boolean =>
  node.kind === 'return' || node.kind === 'jump' || isMacro(node, /^bail$/);

/** It returns nothing, a blank value, or success. */
function givesUp(otherwise: SyntaxNode): boolean {
  const [only, ...rest] = statementsOf(otherwise).map(expressionOf);
  if (only?.kind !== 'return' || rest.length > 0) return false;
  const value = only.value?.kind === 'call' && calledName(only.value) === 'Ok' ? only.value.arguments[0] : only.value;
  return isBlank(value) && !isBoolean(value);
}

/** The result was looked at before, or a call in its chain is there to handle the error. */
const isReportedBefore = ({ semantics }: RuleContext, value: SyntaxNode): boolean =>
  (semantics.bindingOf(value)?.references.length ?? 0) > 1 ||
  chainOf(value).some((call) => /^(?:map_err|inspect_err|(?:log|warn|trace|report)\w*)$/.test(calledName(call)));

function report(context: RuleContext, node: SyntaxNode, value: SyntaxNode): void {
  const cause = causeOf(context, value);
  if (!cause || hasOrdinaryError(value) || logsOnTheWay(value) || mayDropErrors(context) || isBuildScript(context))
    return;
  // A file that cannot be opened is mostly one that need not be there.
  const mayBeAbsent = chainOf(value).some((call) => /(?:fs\.read\w*|File\.open)$/.test(context.nameOf(call)));
  const options: FindingOptions = { severity: cause === 'parsing' || mayBeAbsent ? 'low' : 'medium' };
  const failure = `When ${described(context, withoutAwait(value))} fails`;
  if (node.kind === 'if') context.report(node, `${failure}, nothing happens`, options);
  else context.report(node, `${failure}, the function returns and nobody learns why`, addedIn(2, options));
}

export const ifLetOk: LanguageRule = {
  id: 'if-let-ok',
  summary: '`if let Ok(\u2026)` with no `else` or an empty one, or `let Ok(\u2026)` whose `else` only leaves',
  reason: 'The failure leaves no trace, so the missing work is found much later.',
  fix: 'Log the error in an `else`, or pass it up with `?`',
  exemptions: [
    'A conversion, a look-up, and any other call that does no I/O, parses nothing and has a name that promises no work',
    'A `let Ok(\u2026)` that skips one entry of a loop, or answers with a boolean, or with `None` for a text that does not parse',
    'The result is only borrowed',
    'The branch leaves early, so that what follows is the fallback',
    'It only sets a variable that has a default',
    'An `Err` that is an ordinary answer, as from `env::var` or `try_recv`',
    'A comment explains it',
  ],
  group: 'swallowing',
  isLikelyBug: true,
  since: 2,
  grouping: 'widespread',
  examples: {
    firing: [
      'fn resize(text: &str) {\n    if let Ok(width) = text.parse::<u32>() { apply(width); }\n}',
      'fn show(page: Result<Page, Error>) {\n    if let Ok(page) = page { draw(page); } else {}\n}',
      'fn back_up(db: &Db) {\n    let Ok(rows) = db.load_rows() else { return };\n    keep(rows);\n}',
      'fn notes(path: &Path) -> Result<Vec<Note>> { let Ok(text) = fs::read(path) else { return Ok(vec![]) }; split(text) }',
    ],
    silent: [
      'fn back_up(db: &Db) { let Ok(rows) = db.load_rows().log_err() else { return }; keep(rows); }',
      'fn back_up(db: &Db) { let r = db.load_rows(); if let Err(e) = &r { warn!("{e}"); } let Ok(rows) = r else { return }; keep(rows); }',
      'fn back_up(db: &Db) { let Ok(rows) = db.load_rows() else { warn!("no rows"); return }; keep(rows); }',
      'fn back_up(db: &Db) -> Result<()> { let Ok(rows) = db.load_rows() else { return Err(NoRows) }; keep(rows) }',
      'fn mark(map: &Map, id: Id) { if let Ok(place) = map.place_of(id) { highlight(place); } }',
      'fn show(page: Result<Page, Error>) {\n    if let Ok(page) = page { draw(page); } else { warn!("no page"); }\n}',
      'fn home() { if let Ok(dir) = env::var("HOME") { enter(dir); } }',
      'fn size(text: &str) -> u32 { if let Ok(size) = text.parse() { return size; } 8 }',
    ],
  },
  visit: {
    if(node, context) {
      const { condition, otherwise, body } = node;
      const value = valueMatchedAs(node, 'Ok');
      if (!value || !isEmpty(otherwise) || isExplained(context, condition)) return;
      if (otherwise ? hasCommentIn(context, otherwise) : contains(body, leavesEarly)) return;
      if (!otherwise && statementsOf(body).every((statement) => expressionOf(statement).kind === 'assign')) return;
      // A result that is only borrowed is still there to be handled.
      if (value.kind === 'unary') return;
      // A result whose error is a reference only tells which of two values it is.
      const type = declarationOf(context, bindingName(value), node)?.type;
      if (!type || !/,\s*&/.test(context.textOf(type))) report(context, node, value);
    },
    variable(node, context) {
      const { target, value, otherwise } = node;
      if (!value || !otherwise || !variantPayload(target, 'Ok') || !givesUp(otherwise)) return;
      const answers = contains(otherwise, (inner) => inner.kind === 'return' && inner.value !== null);
      if (answers && causeOf(context, value) === 'parsing') return;
      if (hasCommentIn(context, otherwise) || isExplained(context, node) || isReportedBefore(context, value)) return;
      report(context, node, value);
    },
  },
};
