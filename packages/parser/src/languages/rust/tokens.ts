// Reads names, paths and calls out of tokens that need not be Rust: attributes, macro rules, macro arguments.
import type { SyntaxNode } from '@debtmap/model';
import type { Cst, Lowering } from '../../tree-sitter/lowering.js';
import * as build from '../../tree/build.js';

type LowerGroup = (group: Cst) => SyntaxNode[];

const NAMES = new Set(['identifier', 'primitive_type', 'self', 'super', 'crate', 'metavariable', 'default', 'union']);

const isGroup = (type: string): boolean => type === 'token_tree' || type === 'token_repetition';

class TokenReader {
  private position = 0;

  constructor(
    private readonly tree: Lowering,
    private readonly tokens: Cst[],
    private readonly lowerGroup: LowerGroup,
  ) {}

  readAll(): SyntaxNode[] {
    const nodes: SyntaxNode[] = [];
    while (this.position < this.tokens.length) {
      const node = this.readProperty() ?? this.readChain();
      if (node) nodes.push(node);
    }
    return nodes;
  }

  private peek(ahead = 0): Cst {
    return this.tokens[this.position + ahead] ?? 0;
  }

  private take(count: number): Cst {
    this.position += count;
    return this.peek(-1);
  }

  /** `name = "value"`, as attributes have it. */
  private readProperty(): SyntaxNode | null {
    const { tree } = this;
    if (tree.type(this.peek(1)) !== '=' || !tree.type(this.peek(2)).endsWith('string_literal')) return null;
    const name = this.peek();
    const value = tree.lower(this.take(3));
    return build.property({ start: tree.start(name), end: value.end }, tree.text(name), value);
  }

  private readChain(): SyntaxNode | null {
    const links = [this.peek()];
    let node = this.readOperand();
    while (node) {
      const longer = this.extend(node);
      if (!longer) break;
      node = longer;
      links.push(this.peek(-1));
    }
    this.tree.withinDepth(links);
    return node;
  }

  private readOperand(): SyntaxNode | null {
    const { tree } = this;
    const token = this.take(1);
    const type = tree.type(token);
    const span = tree.span(token);
    if (NAMES.has(type)) return build.identifier(span, tree.text(token).replace(/^(?:r#|\$(?=crate$))/, ''));
    if (isGroup(type)) return build.group(span, this.lowerGroup(token));
    if (type.endsWith('_literal')) return tree.lower(token);
    if (type === "'") this.take(1); // a lifetime
    // What `x?.name` or `<T>::name` belongs to is not known, but the name is still a member.
    if (!NAMES.has(tree.type(this.peek())) || (type !== '.' && type !== '::')) return null;
    this.position--;
    return this.extend(build.group(span, []));
  }

  private extend(node: SyntaxNode): SyntaxNode | null {
    const { tree } = this;
    const [next, after] = [tree.type(this.peek()), tree.type(this.peek(1))];
    const spanTo = (last: Cst): { start: number; end: number } => ({ start: node.start, end: tree.end(last) });
    if ((next === '.' || next === '::') && NAMES.has(after)) {
      const name = this.take(2);
      return build.member(spanTo(name), next === '.' ? 'dot' : 'path', node, tree.text(name).replace(/^r#/, ''));
    }
    if (node.kind !== 'identifier' && node.kind !== 'member') return null;
    const isMacro = next === '!' && after === 'token_tree';
    if (!isMacro && (next !== 'token_tree' || tree.file.source[tree.start(this.peek())] !== '(')) return null;
    const args = this.take(isMacro ? 2 : 1);
    return build.call(spanTo(args), isMacro ? 'macro' : 'call', node, this.lowerGroup(args));
  }
}

/** `lowerGroup` handles the brackets inside, which by default are read as tokens too. */
export function lowerTokens(tree: Lowering, group: Cst, lowerGroup?: LowerGroup): SyntaxNode[] {
  const lowerInner = lowerGroup ?? ((inner: Cst): SyntaxNode[] => lowerTokens(tree, inner));
  return group ? tree.descend(group, () => new TokenReader(tree, tree.tokens(group), lowerInner).readAll()) : [];
}
