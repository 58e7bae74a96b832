import type { Comment, ParseProblem, Span, SyntaxNode } from '@debtmap/model';
import type { FrontEnd } from '../front-end.js';
import type { Flattened } from './flatten.js';
import { loadGrammar, type Grammar } from './grammar.js';
import { Lowering, type Cst, type FileState, type Rules } from './lowering.js';

export interface TreeSitterLanguage {
  language: 'go' | 'python' | 'rust';
  rules: Rules;
  lowerModule: (tree: Lowering, children: Cst[]) => { packageName: string | null; body: SyntaxNode[] };
  /**
   * Rewrites valid syntax that the grammar does not know into syntax that it does, keeping every offset.
   * Only the parser sees the result, and only after the text as written has failed.
   */
  bridgeGrammarGaps: (text: string) => string;
  /** The grammar demands a statement terminator in places where the language does not. */
  toleratesMissingTerminator?: boolean;
}

export async function loadFrontEnd(definition: TreeSitterLanguage): Promise<FrontEnd> {
  const { language } = definition;
  const grammar = await loadGrammar(language);
  const ruleByType = new Map(Object.entries(definition.rules));
  const rules = grammar.typeNames.map((type, symbol) => (grammar.isNamed[symbol] ? ruleByType.get(type) : undefined));

  return (source) => {
    const flattened = parseBest(source, grammar, definition);
    if (!flattened) {
      const problem = { kind: 'parse_error', start: 0, end: 0, message: 'Too many syntax errors' } as const;
      return { language, root: null, comments: [], problems: [problem] };
    }
    const file: FileState = { grammar, rules, source, docstrings: [], problems: [], depth: 0 };
    const tree = new Lowering(file, flattened.cells);
    const children = tree.tokens(0).filter((child) => tree.isNamed(child));
    const { packageName, body } = definition.lowerModule(tree, children);
    const comments = [...flattened.comments.map((span) => toComment(span, source)), ...file.docstrings];
    return {
      language,
      root: { kind: 'module', start: 0, end: source.length, packageName, body },
      comments: comments.sort((left, right) => left.start - right.start),
      problems: [...flattened.errors.map((error) => toProblem(error, grammar)), ...file.problems].sort(
        (left, right) => left.start - right.start,
      ),
    };
  };
}

function parseBest(source: string, grammar: Grammar, definition: TreeSitterLanguage): Flattened | null {
  const attempt = (text: string): Flattened | null => {
    // Go's grammar needs the last line to be ended.
    const result = grammar.parse(text.endsWith('\n') ? text : `${text}\n`);
    if (result && definition.toleratesMissingTerminator) {
      result.errors = result.errors.filter(({ missing }) => missing?.isVisible !== false);
    }
    return result;
  };
  const written = attempt(source);
  if (!written?.errors.length) return written;
  const bridged = definition.bridgeGrammarGaps(source);
  const retried = bridged === source ? null : attempt(bridged);
  return retried && retried.errors.length < written.errors.length
    ? { ...retried, comments: written.comments }
    : written;
}

function toComment({ start, end }: Span, source: string): Comment {
  // Rust's doc comments take in their line end.
  const trimmedEnd = Math.min(source[end - 1] === '\n' ? end - 1 : end, source.length);
  return { start, end: trimmedEnd, isDoc: /^\/(\/[/!]|\*[*!])(?![/*])/.test(source.slice(start, start + 4)) };
}

function toProblem({ start, end, missing }: Flattened['errors'][number], grammar: Grammar): ParseProblem {
  const expected = missing?.isVisible ? grammar.typeNames[missing.symbol] : undefined;
  return { kind: 'parse_error', start, end, message: expected ? `Expected \`${expected}\`` : 'Unexpected syntax' };
}
