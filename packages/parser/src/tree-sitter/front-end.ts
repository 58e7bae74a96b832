import type { Comment, Language, ParseProblem, Span, SyntaxNode } from '@debtmap/model';
import type { FrontEnd, Lowered } from '../front-end.js';
import type { Bridged } from './bridge.js';
import type { Flattened } from './flatten.js';
import { loadGrammar, type Grammar } from './grammar.js';
import { Lowering, type Cst, type FileState, type Rules } from './lowering.js';

export interface TreeSitterLanguage {
  language: Language;
  rules: Rules;
  lowerModule: (tree: Lowering, children: Cst[]) => { packageName: string | null; body: SyntaxNode[] };
  /** Tried only after the text as written has failed. */
  bridgeGrammarGaps: (text: string) => Bridged;
  /** The grammar demands a statement terminator in places where the language does not. */
  toleratesMissingTerminator?: boolean;
}

export async function loadFrontEnd(definition: TreeSitterLanguage): Promise<FrontEnd> {
  const { language } = definition;
  const grammar = await loadGrammar(language);
  const ruleByType = new Map(Object.entries(definition.rules));
  const rules = grammar.typeNames.map((type, symbol) => (grammar.isNamed[symbol] ? ruleByType.get(type) : undefined));

  const read = (source: string, { text, comments: blanked, setAside }: Bridged): Lowered => {
    // Go's grammar needs the last line to be ended.
    const flattened = grammar.parse(text.endsWith('\n') ? text : `${text}\n`);
    if (!flattened) {
      const problem = { kind: 'parse_error', start: 0, end: 0, message: 'Too many syntax errors' } as const;
      return { language, root: null, comments: [], problems: [problem] };
    }
    const file: FileState = { grammar, rules, source, setAside, docstrings: [], problems: [], depth: 0 };
    const tree = new Lowering(file, flattened.cells);
    const children = tree.tokens(0).filter((child) => tree.isOperand(child));
    const { packageName, body } = definition.lowerModule(tree, children);
    const comments = [...flattened.comments, ...blanked].map((span) => toComment(span, source));
    const errors = flattened.errors.filter(
      ({ missing }) => !definition.toleratesMissingTerminator || missing?.isVisible !== false,
    );
    return {
      language,
      root: { kind: 'module', start: 0, end: source.length, packageName, body },
      comments: [...comments, ...file.docstrings].sort(byStart),
      problems: [...errors.map((error) => toProblem(error, grammar)), ...file.problems].sort(byStart),
    };
  };

  return (source) => {
    const written = read(source, { text: source, comments: [], setAside: [] });
    if (written.problems.length === 0) return written;
    const bridged = definition.bridgeGrammarGaps(source);
    const retried = bridged.text === source ? written : read(source, bridged);
    return unparsedLengthOf(retried) < unparsedLengthOf(written) ? retried : written;
  };
}

const byStart = (left: Span, right: Span): number => left.start - right.start;

/** How much of the text was not understood. */
const unparsedLengthOf = ({ root, problems }: Lowered): number =>
  root ? problems.reduce((total, { start, end }) => total + end - start + 1, 0) : Infinity;

function toComment({ start, end }: Span, source: string): Comment {
  // Rust's doc comments take in their line end.
  const trimmedEnd = Math.min(source[end - 1] === '\n' ? end - 1 : end, source.length);
  return { start, end: trimmedEnd, isDoc: /^\/(\/[/!]|\*[*!])(?![/*])/.test(source.slice(start, start + 4)) };
}

function toProblem({ start, end, missing }: Flattened['errors'][number], grammar: Grammar): ParseProblem {
  const expected = missing?.isVisible ? grammar.typeNames[missing.symbol] : undefined;
  return { kind: 'parse_error', start, end, message: expected ? `Expected \`${expected}\`` : 'Unexpected syntax' };
}
