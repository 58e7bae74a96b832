// Whether the arguments of a call fit the parameters of a function.
import type { CallNode, FunctionNode, ParameterNode, SourceTree } from '@debtmap/model';
import { TRAITS } from '../languages/index.js';
import { usesName } from '../nodes.js';

const nameOf = ({ target }: ParameterNode): string | null => (target?.kind === 'binding' ? target.name : null);

export class Signature {
  private readonly parameters: ParameterNode[];
  private readonly isOpen: boolean;

  constructor(
    private readonly fn: FunctionNode,
    private readonly tree: SourceTree,
  ) {
    this.parameters = fn.parameters.filter(({ form }) => form !== 'receiver' && form !== 'rest');
    this.isOpen = fn.parameters.some(({ form }) => form === 'rest') || usesName(fn, 'arguments');
  }

  private isRequired({ start, end, defaultValue }: ParameterNode): boolean {
    return !defaultValue && !/^[\w$]+\s*\?/.test(this.tree.text.slice(start, end));
  }

  /** A call through the type may pass the receiver first, and some languages spread the results of a lone call. */
  isComparable({ form, callee, arguments: given }: CallNode): boolean {
    const hasReceiver = this.fn.parameters.some((each) => each.form === 'receiver');
    const isOnInstance =
      callee.kind === 'member' &&
      callee.form !== 'path' &&
      !(callee.object.kind === 'identifier' && /^_*[A-Z]/.test(callee.object.name));
    const isSpread =
      given.some(({ kind }) => kind === 'spread') ||
      (TRAITS[this.tree.language].proof.spreadsResults && given.length === 1 && given[0]?.kind === 'call');
    return form === 'call' && !isSpread && (!hasReceiver || isOnInstance);
  }

  /** Phrased to follow "calls f". */
  misfitOf({ arguments: given }: CallNode, mayOmit: boolean): string | undefined {
    const named = given.flatMap((each) => (each.kind === 'property' ? (each.name ?? []) : []));
    const count = given.length - named.length;
    const names = this.parameters.map(nameOf);
    const unknown = named.find((name) => !names.includes(name));
    if (!this.isOpen && unknown) return `with ${unknown}, which is not one of its parameters`;
    if (!this.isOpen && count > names.length) return `with too many arguments: it takes ${names.length}`;
    const missing = this.parameters
      .slice(count)
      .find((each) => this.isRequired(each) && !named.includes(nameOf(each) ?? ''));
    return missing && !mayOmit ? `without an argument for ${nameOf(missing) ?? 'one of its parameters'}` : undefined;
  }

  /** Two arguments that each have the name of the other's parameter. */
  hasSwapped({ arguments: given }: CallNode): boolean {
    const names = this.parameters.map(nameOf);
    const passed = given.map((each) => (each.kind === 'identifier' ? each.name : undefined));
    return passed.some((name, index) => {
      const home = name ? names.indexOf(name) : -1;
      return home > index && passed[home] === names[index];
    });
  }
}
