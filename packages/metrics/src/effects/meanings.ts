import type { CallNode, CallSite, EffectKind, SyntaxNode } from '@debtmap/model/internal';
import { calledName, pathOf } from '@debtmap/parser/internal';
import type { Library } from './library.js';

type Meaning = CallSite['likely'] | 'mutates_first';

/** The same few thousand names come up again and again, and each takes a dozen patterns to place. */
const known = new Map<Library, Map<string, Meaning>>();
const MAX_REMEMBERED = 50_000;

export const effectOf = ({ effects }: Library, name: string): EffectKind | undefined =>
  (Object.keys(effects) as EffectKind[]).find((kind) => effects[kind]?.test(name));

function lookUp(library: Library, fullName: string, method: string | null, isOnLocal: boolean): Meaning {
  // A local that is named like a module is not that module.
  const kind = effectOf(library, isOnLocal ? `_.${fullName}` : fullName);
  if (kind) return kind;
  if (!isOnLocal && library.mutatingFunctions.test(fullName)) return 'mutates_first';
  if (!isOnLocal && library.pureFunctions.test(fullName)) return 'pure';
  if (method === null) return 'unknown';
  if (library.mutatingMethods.test(method)) return 'mutates';
  return library.pureMethods.test(method) ? 'pure' : 'unknown';
}

/** An argument that the library will call, where it is given by name. */
export function namedCallbackOf(library: Library, call: CallNode): SyntaxNode | undefined {
  const name = calledName(call);
  const { arguments: given } = call;
  const keyed = given.find((argument) => argument.kind === 'property' && argument.name === 'key');
  const callback = keyed?.kind === 'property' ? keyed.value : given[name === 'from' ? 1 : 0];
  const isNamed = callback?.kind === 'identifier' || callback?.kind === 'member';
  if (!isNamed || !(keyed || name === 'from' || library.higherOrder.test(name))) return undefined;
  return library.pureFunctions.test(pathOf(callback)?.join('.') ?? '') ? undefined : callback;
}

const MAY_BLOCK = new Set<Meaning>(['file_io', 'network', 'database', 'process']);

/** Whether a call holds its thread, unless it is awaited. */
export const blocks = (library: Library, name: string, meaning: Meaning): boolean =>
  (MAY_BLOCK.has(meaning) || (meaning in library.effects && /sleep/i.test(name))) && library.blocking.test(name);

/** What a call does if it is the library call that its name suggests. */
export function meaningOf(library: Library, call: CallNode, fullName: string, isOnLocal: boolean): Meaning {
  if (fullName === 'Date') return call.arguments.length === 0 ? 'clock' : 'pure';
  // Go's `err.Error()` takes nothing, unlike a logger's.
  const takesMessage = calledName(call) === 'Error' && call.arguments.length > 0 && call.callee.kind === 'member';
  const effect = library.effectByArguments?.(fullName, call.arguments);
  if (effect) return effect;
  let meanings = known.get(library);
  if (!meanings || meanings.size > MAX_REMEMBERED) known.set(library, (meanings = new Map<string, Meaning>()));
  const isMethod = call.callee.kind === 'member' && call.callee.form !== 'path';
  // The key holds all that the answer depends on, or results would depend on the order of the files.
  const key = `${isOnLocal ? '_' : ' '}${isMethod ? '.' : ' '}${fullName}`;
  let meaning = meanings.get(key);
  if (!meaning) meanings.set(key, (meaning = lookUp(library, fullName, isMethod ? calledName(call) : null, isOnLocal)));
  return takesMessage && meaning === 'pure' ? 'unknown' : meaning;
}
