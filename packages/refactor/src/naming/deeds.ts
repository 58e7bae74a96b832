// What some code does that lasts: the calls that it makes for their effect, what it stores, and how it fails.
import type { AssignNode, CallNode, SyntaxNode } from '@debtmap/model';
import { calledName, pathOf, walk } from '@debtmap/parser/internal';
import { DIALECTS } from '../languages/index.js';
import type { Region } from '../steps.js';
import { enclosing, holds, type Subject } from '../subject.js';
import { innerValue, nounOf } from './nouns.js';
import { actionOf, isProducing, type Action } from './verbs.js';
import { headOf, plural, telling, wordsOf } from './words.js';

export interface Deed extends Action {
  /** As a clause: "calls `flush`". */
  does: string;
  weight: number;
  /** It changes something outside the code. */
  isEffect?: boolean;
}

export const ADDS = /^(?:push|push_back|push_str|append|add|insert|extend|unshift|set|setdefault|update|entry|put)$/i;
const REMOVES = /^(?:pop|remove|delete|splice|discard|retain)$/i;
const LOGS = /^(?:_?log(?:ger|ging)?|console|slog|klog|tracing|debug(?:f|_assert\w*)?|trace|info)$/i;
const WARNS = /^(?:warn(?:ing)?f?|\w*(?:Warn|_warn|Error|_error)\w*|error[f]?|fatalf?|panic|bail|fail|assert\w*)$/i;
const PRINTS = /^(?:[ef]?print(?:f|ln)?|echo)$/i;
const WRITES = /^write(?:ln|_?(?:str|string|byte|rune|all|fmt))?$/i;

export const lastName = (node: SyntaxNode | null | undefined): string =>
  node?.kind === 'index'
    ? lastName(node.object)
    : node?.kind === 'member' || node?.kind === 'identifier' || node?.kind === 'binding'
      ? node.name
      : '';

/** What a call such as `list.push(item)` or `append(list, item)` works on. */
export const receiverOf = ({ callee, arguments: [first] }: CallNode): SyntaxNode | undefined =>
  callee.kind === 'member' ? callee.object : first;

const isRepeated = (subject: Subject, region: Region, node: SyntaxNode): boolean =>
  [...enclosing(subject, node)].some((each) => each.kind === 'loop' && holds(region, each));

function isOwn({ semantics }: Subject, region: Region, node: SyntaxNode | undefined): boolean {
  let root = node;
  while (root?.kind === 'member' || root?.kind === 'index') root = root.object;
  const declaration = semantics.bindingOf(root)?.declarations[0];
  return !!declaration && holds(region, declaration);
}

function changeOf(subject: Subject, region: Region, call: CallNode): Deed | null {
  const [receiver, adds] = [receiverOf(call), ADDS.test(calledName(call))];
  const [held, item] = [nounOf(subject, receiver), nounOf(subject, call.arguments.at(-1), 0)];
  if (isOwn(subject, region, receiver)) return null;
  if (held.length === 0) return { verb: 'add', object: [], does: '', weight: 1 };
  const does = lastName(receiver) && `${adds ? 'adds to' : 'removes from'} \`${lastName(receiver)}\``;
  if (/^(?:errors?|errs|warnings|problems|diagnostics)$/.test(held.at(-1) ?? lastName(receiver)))
    return { verb: 'check', object: [], does, weight: 1 };
  const isList = plural(held).join() === held.join();
  const verb = !adds ? 'remove' : isRepeated(subject, region, call) && isList ? 'collect' : 'add';
  return { verb, object: isList ? telling(held, item) : telling(item, held), does, weight: 1.5, isEffect: true };
}

function isForEffect({ parents }: Subject, call: SyntaxNode): boolean {
  let parent = parents.get(call);
  while (parent?.kind === 'await' || parent?.kind === 'propagate') parent = parents.get(parent);
  if (parent?.kind === 'variable' || parent?.kind === 'assign') return lastName(parent.target) === 'err';
  return /^(?:statement|block|case|schedule)$/.test(parent?.kind ?? '');
}

function deedOfCall(subject: Subject, region: Region, call: CallNode): Deed | null {
  const name = calledName(call);
  const does = `calls \`${name}\``;
  if (pathOf(call.callee)?.some((part) => LOGS.test(part))) return { verb: 'log', object: [], does: '', weight: 0.2 };
  if (WARNS.test(name)) return { verb: 'check', object: [], does: '', weight: 0.5 };
  if (PRINTS.test(name) || WRITES.test(name))
    return { verb: PRINTS.test(name) ? 'print' : 'write', object: [], does: '', weight: 1 };
  if (ADDS.test(name) || REMOVES.test(name)) return changeOf(subject, region, call);
  const action = call.form === 'call' ? actionOf(name) : null;
  if (!action) return null;
  const named = telling(headOf(action.object));
  const object = telling(named, nounOf(subject, call.arguments[0], 0), nounOf(subject, receiverOf(call), 0)).filter(
    (word) => !word.startsWith(action.verb),
  );
  const weight = (isForEffect(subject, call) ? 1.5 : isProducing(action.verb) ? 0.4 : 1) * (named.length > 0 ? 1.3 : 1);
  return {
    verb: action.verb,
    object,
    does,
    weight: action.verb === 'get' ? weight / 3 : weight,
    isEffect: isForEffect(subject, call) && !isOwn(subject, region, receiverOf(call)),
  };
}

function deedOfStore(subject: Subject, region: Region, { target, value }: AssignNode): Deed | null {
  if ((target.kind !== 'member' && target.kind !== 'index') || isOwn(subject, region, target)) return null;
  if (value && ADDS.test(calledName(innerValue(value)))) return null;
  const whole = nounOf(subject, target.object);
  if (target.kind === 'index')
    return { verb: 'fill', object: whole, does: lastName(target) && `fills \`${lastName(target)}\``, weight: 1.2 };
  return {
    verb: 'update',
    object: telling(wordsOf(target.name), whole),
    does: `sets \`${target.name}\``,
    weight: 1.2,
    isEffect: true,
  };
}

function deedOf(subject: Subject, region: Region, node: SyntaxNode): Deed | null {
  const { errors } = DIALECTS[subject.tree.language];
  if (node.kind === 'throw' || (node.kind === 'return' && errors?.isPassedOn(subject, node, () => true))) {
    const guard = [...enclosing(subject, node)].find((each) => each.kind === 'if' || each.kind === 'catch');
    const isRelayed =
      guard?.kind === 'catch' ||
      (guard?.kind === 'if' && /\berr\b/i.test(subject.tree.text.slice(guard.condition.start, guard.condition.end)));
    return isRelayed ? null : { verb: 'validate', object: [], does: '', weight: 1 };
  }
  if (node.kind === 'call') return deedOfCall(subject, region, node);
  return node.kind === 'assign' ? deedOfStore(subject, region, node) : null;
}

/** The weightiest first. The same deed done twice weighs more, and so does one that is done late. */
export function deedsOf(subject: Subject, region: Region): Deed[] {
  const deeds = new Map<string, Deed>();
  const visit = (node: SyntaxNode): boolean => {
    const deed = deedOf(subject, region, node);
    if (deed) {
      const object = isRepeated(subject, region, node) ? plural(deed.object) : deed.object;
      const lateness = (node.start - region.start) / (region.end - region.start);
      const key = `${deed.verb} ${deed.object.join()}`;
      deeds.set(key, { ...deed, object, weight: deed.weight * (1 + lateness / 4) + (deeds.get(key)?.weight ?? 0) });
    }
    return node.kind !== 'throw' && deed?.verb !== 'validate' && deed?.verb !== 'log';
  };
  for (const root of region.nodes) walk(root, visit);
  return [...deeds.values()].sort((left, right) => right.weight - left.weight);
}
