import type { CallNode, Priority, SourceTree, SyntaxNode } from '@debtmap/model';
import { walk } from '@debtmap/parser';
import { oncePer } from '@debtmap/support';
import type { LanguageRule } from '../../../built-in.js';
import { causeOf, isParameter, startsFromParameter } from '../failures.js';
import { ifResult, isMacro, serializes, takesClosure, takesLock } from '../library.js';
import type { FindingOptions, RuleContext } from '../../../rule.js';
import { mayPanic } from '../may-panic.js';
import { isExplained } from '../../../syntax/intent.js';
import {
  atName,
  bindingName,
  calledName,
  chainOf,
  described,
  dotted,
  receiverOf,
  withoutAwait,
} from '../../../syntax/nodes.js';

const CANNOT_FAIL =
  /^(?:lock|acquire\w*|write_(?:str|char|fmt)|parent|file_(?:stem|name)|extension|strip_prefix|name|len_utf8|wait\w*|into_inner|get_mut|join|try_into|try_from|duration_since|checked_\w+|to_digit|from_digit|from_u32|encode\w*|m(?:in|ax)|escape\w*|body|downcast\w*)$/;

const writesToMemory = (value: SyntaxNode): boolean =>
  calledName(value).startsWith('write') && /(?:buf(?:fer)?|vec|bytes)$/.test(dotted(receiverOf(value)));

const isConstant = (value: SyntaxNode): boolean => {
  const first = chainOf(value).at(-1);
  const inputs = first ? [receiverOf(first) ?? [], chainOf(value).flatMap((call) => call.arguments)].flat() : [];
  const isFixed = (input: SyntaxNode): boolean =>
    (input.kind === 'literal' && !/^[\w./-]+\.[a-z]{2,4}$/.test(input.value)) ||
    /(?:^|\.)[A-Z][A-Z\d_]+$/.test(dotted(input));
  // A fixed path or name still leads to the outside.
  return (
    inputs.length > 0 &&
    inputs.every(isFixed) &&
    !chainOf(value).some((call) =>
      /^(?:open|create|read\w*|var|bind|connect|output|status|spawn|load\w*)$/.test(calledName(call)),
    )
  );
};

/** Group 0 is the whole match. */
const isWholeMatch = ({ textOf }: RuleContext, value: SyntaxNode): boolean => /^cap\w*\.get\(0\)$/.test(textOf(value));

const isLookUp = (context: RuleContext, call: CallNode): boolean =>
  /^(?:get(?:_mut)?|remove|find|position|to_str|split_once)$/.test(calledName(call)) &&
  call.typeArguments.length === 0 &&
  // A type's own tables hold what it put there.
  !dotted(receiverOf(call)).startsWith('self.') &&
  ([receiverOf(call), ...call.arguments].some((node) => isParameter(context, node)) ||
    call.arguments.some((key) => key.kind === 'literal' && key.form === 'string'));

/** Its arguments are parameters of the function around it, and it does not parse a piece of a match. */
const isGivenNoMoreThanInput = (context: RuleContext, value: SyntaxNode): boolean =>
  value.kind !== 'call' ||
  (value.arguments.every((argument) => isParameter(context, argument)) &&
    !(
      calledName(value) === 'parse' &&
      /^as_str$|^$/.test(calledName(receiverOf(value))) &&
      !bindingName(receiverOf(value))
    ));

/** A `Result` of the project's own, or of the standard library. */
function severityOfResult(context: RuleContext, value: SyntaxNode): Priority {
  const cause = causeOf(context, value);
  if (cause === 'outside' || (cause === 'parsing' && startsFromParameter(context, value))) return 'high';
  return cause === 'work' ? 'medium' : 'low';
}

/** Setting something up from the program's own values fails on the first run or never. */
const onlySetsUp = (value: SyntaxNode): boolean =>
  /^(?:build|finish|init|try_init|set_\w*(?:logger|default|handler))$/.test(calledName(value));

/** By how it is written, whatever it returns. */
function showsThatItMayFail(context: RuleContext, call: CallNode, severity: Priority): boolean {
  const name = calledName(call);
  if (/^(?:read|write)$/.test(name) || (name === 'send' && call.arguments.length === 0)) return true;
  if (severity !== 'low') return !receiverOf(call);
  return call.callee.kind === 'identifier' && /^[a-z]/.test(name) && isGivenNoMoreThanInput(context, call);
}

/** What the function has put together or matched itself is mostly known to be valid. */
function onlyIfResult(context: RuleContext, value: SyntaxNode, severity: Priority): FindingOptions | null {
  const options = severity !== 'low' || isGivenNoMoreThanInput(context, value) ? ifResult(context, value) : null;
  return options && { ...options, severity };
}

/**
 * When to report it: for a `Result`, and for what is looked up by a name, or in or by an argument. Whether any other `Option` holds
 * a value mostly follows from what the code did before.
 */
function whenItMayFail(context: RuleContext, given: SyntaxNode): FindingOptions | null {
  const value = withoutAwait(given);
  const severity = severityOfResult(context, given);
  if (value.kind !== 'call') return isParameter(context, value) ? { severity } : onlyIfResult(context, value, severity);
  // What a caller's own closure gives is the caller's to ensure.
  if (isParameter(context, value.callee)) return null;
  if (isLookUp(context, value))
    return { severity: value.arguments.some((key) => isParameter(context, key)) ? 'high' : 'medium' };
  const mayFail = given.kind === 'await' || showsThatItMayFail(context, value, severity);
  return mayFail ? { severity } : onlyIfResult(context, value, severity);
}

const ASKS = /^(?:is_(?:some|none|ok|err|empty)|contains\w*|len|peek|(?:starts|ends)_with|push\w*|insert)$/;

/** Where a function first asks about each thing. */
const questionsIn = oncePer((fn: SyntaxNode) => {
  const asked = new Map<string, number>();
  walk(fn, (node) => {
    const subject = ASKS.test(calledName(node)) ? dotted(receiverOf(node)) : '';
    if (subject && !asked.has(subject)) asked.set(subject, node.start);
  });
  return asked;
});

/** No question about a text's length says that it parses. */
function isChecked({ unit }: RuleContext, value: SyntaxNode): boolean {
  const subject = dotted(receiverOf(chainOf(value).at(-1)) ?? value);
  return !!unit && calledName(value) !== 'parse' && (questionsIn(unit.node).get(subject) ?? Infinity) < value.start;
}

const definesUnwrap = oncePer(({ text }: SourceTree) => /\bfn unwrap\(/.test(text));

export const unwrap: LanguageRule = {
  id: 'unwrap',
  summary: '`unwrap()` outside tests',
  reason: 'It stops the program, with a message that does not say what was wrong.',
  fix: 'Pass the failure up with `?`, or use `expect` and say why it cannot happen',
  exemptions: [
    'Locks, and conversions or writes that cannot fail',
    'The later ones in a chain of `unwrap`s',
    'A value made from literals alone, such as a fixed pattern',
    'The function has checked the same value, or its length',
    'An `Option` that is neither an argument nor looked up in or by one, and a look-up in a field of `self`',
    'A conversion or a constructor that is given what the function has itself put together or matched',
    'Serializing, the parts of a path, and the groups of a match',
    'Build scripts, macros, support for tests, and functions whose documentation says that they panic',
    'The file defines a method of that name',
    'A comment explains it',
  ],
  group: 'panics',
  severity: 'high',
  isLikelyBug: true,
  since: 2,
  grouping: 'widespread',
  examples: {
    firing: [
      'fn settings(path: &Path) -> String {\n    fs::read_to_string(path).unwrap()\n}',
      'fn user(users: &Users, id: u32) -> &User { users.get(&id).unwrap() }',
      '#[cfg(test)]\nmod tests;\n\nfn notes(path: &Path) -> Vec<u8> { fs::read(path).unwrap() }',
      'fn pay(order: Order) { charge(&order).unwrap(); }',
      'fn logo() -> Vec<u8> { fs::read("logo.png").unwrap() }',
    ],
    silent: [
      'fn count(shared: &Mutex<u8>) -> u8 {\n    *shared.lock().unwrap()\n}',
      'fn load() -> Result<u8, Error> { Ok(1) }\nfn level() -> Result<u8, Error> { Ok(load()?) }',
      '#[test]\nfn parses() { assert_eq!("4".parse::<u8>().unwrap(), size().unwrap()); }',
      'fn show(page: &Page) { emit(to_value(page).unwrap(), page.path.parent().unwrap(), page.date.unwrap()); }',
      'impl Query {\n    fn unwrap(self) -> Query { self }\n    fn join(other: Query) -> Query { other.unwrap() }\n}',
      'fn new(path: &str) -> App {\n    #[cfg(test)]\n    let log = File::open(path).unwrap();\n    App { #[cfg(test)] dir: fs::read_dir(path).unwrap() }\n}',
      'fn words(stem: &str) -> Regex { Regex::new(&format!("{stem}s?")).unwrap() }',
      'fn count(found: Match) -> u8 { let digits = found.next(); digits.as_str().parse().unwrap() }',
      { 'shop-test/src/lib.rs': 'pub fn sample(path: &Path) -> Vec<u8> { fs::read(path).unwrap() }' },
      'fn pack(buffer: &mut Vec<u8>, data: &[u8]) { buffer.write_all(data).unwrap(); }',
      'fn whole(caps: &Captures) -> usize { caps.get(0).unwrap().end() }',
      { 'build/assets.rs': 'pub fn logo(path: &Path) -> Vec<u8> { fs::read(path).unwrap() }' },
      'fn word() -> Regex { Regex::new("[a-z]+").unwrap() }',
      'fn top(all: &[u8]) -> u8 { if all.is_empty() { return 0; } *all.last().unwrap() }',
    ],
  },
  visit: {
    call(node, context) {
      const value = receiverOf(node);
      if (!value || calledName(node) !== 'unwrap' || node.arguments.length > 0 || definesUnwrap(context.tree)) return;
      const source = withoutAwait(value);
      if (
        CANNOT_FAIL.test(calledName(source)) ||
        takesLock(source) ||
        writesToMemory(source) ||
        (source.kind === 'call' && /^Non(?:Null|Zero)/.test(dotted(source.callee))) ||
        takesClosure(source) ||
        chainOf(source).some((call) => calledName(call) === 'unwrap') ||
        isMacro(source, /^write(?:ln)?$/) ||
        isConstant(source) ||
        isWholeMatch(context, source) ||
        serializes(source)
      )
        return;
      const options = whenItMayFail(context, value);
      if (!options || isChecked(context, source) || mayPanic(context) || isExplained(context, node)) return;
      const cause = source.kind === 'call' ? 'fails or finds nothing' : 'is an error or empty';
      context.report(
        atName(node),
        `\`unwrap()\` panics when ${described(context, source)} ${cause}`,
        onlySetsUp(source) ? { ...options, severity: 'low' } : options,
      );
    },
  },
};
