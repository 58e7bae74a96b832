import type { CallNode, CallSite, EffectKind, SyntaxNode } from '@debtmap/model/internal';
import { calledName, pathOf } from '@debtmap/parser/internal';
import type { Library } from './table.js';

type Meaning = CallSite['likely'] | 'mutates_first';

/** The same few thousand names come up again and again, and each takes a dozen patterns to place. */
const known = new Map<Library, Map<string, Meaning>>();
const MAX_REMEMBERED = 50_000;

function lookUp(library: Library, fullName: string, method: string | null, isOnLocal: boolean): Meaning {
  // A local that is named like a module is not that module.
  const [kind] = library.effects.find(([, names]) => names.test(isOnLocal ? `_.${fullName}` : fullName)) ?? [];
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
  const keyed = call.arguments.find((argument) => argument.kind === 'property' && argument.name === 'key');
  const [first, second] = call.arguments;
  const callback =
    keyed?.kind === 'property' ? keyed.value : name === 'from' ? second : library.higherOrder.test(name) ? first : null;
  const isNamed = callback?.kind === 'identifier' || callback?.kind === 'member';
  return isNamed && !library.pureFunctions.test(pathOf(callback)?.join('.') ?? '') ? callback : undefined;
}

/** The effect of a method of a type that a library declares, such as `os.File`. */
export const effectOfMethod = (library: Library, type: string, method: string): EffectKind | undefined =>
  library.effects.find(([, names]) => names.test(`${type}.${method}`))?.[0];

/** What a call does if it is the library call that its name suggests. */
export function meaningOf(library: Library, call: CallNode, fullName: string, isOnLocal: boolean): Meaning {
  if (fullName === 'Date') return call.arguments.length === 0 ? 'clock' : 'pure';
  // Go's `err.Error()` takes nothing, unlike a logger's.
  const takesMessage = calledName(call) === 'Error' && call.arguments.length > 0 && call.callee.kind === 'member';
  if (/^fmt\.Fprint/.test(fullName) && pathOf(call.arguments[0])?.[0] === 'os') return 'console';
  let meanings = known.get(library);
  if (!meanings || meanings.size > MAX_REMEMBERED) known.set(library, (meanings = new Map<string, Meaning>()));
  const key = isOnLocal ? ` ${fullName}` : fullName;
  let meaning = meanings.get(key);
  if (!meaning) {
    const isMethod = call.callee.kind === 'member' && call.callee.form !== 'path';
    meanings.set(key, (meaning = lookUp(library, fullName, isMethod ? calledName(call) : null, isOnLocal)));
  }
  return takesMessage && meaning === 'pure' ? 'unknown' : meaning;
}
