import type { FrontEnd } from '../../front-end.js';
import { loadFrontEnd } from '../../tree-sitter/front-end.js';
import { declarationRules } from './declarations.js';
import { expressionRules } from './expressions.js';
import { bridgeGrammarGaps } from './grammar-gaps.js';
import { statementRules } from './statements.js';
import { lowerStatements } from './suites.js';

export const loadPython = (): Promise<FrontEnd> =>
  loadFrontEnd({
    language: 'python',
    rules: { ...declarationRules, ...statementRules, ...expressionRules },
    lowerModule: (tree, children) => ({ packageName: null, body: lowerStatements(tree, children, 0) }),
    bridgeGrammarGaps,
  });
