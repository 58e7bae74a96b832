import type { FrontEnd } from '../../front-end.js';
import { loadFrontEnd } from '../../tree-sitter/front-end.js';
import { declarationRules } from './declarations.js';
import { expressionRules } from './expressions.js';
import { bridgeGrammarGaps } from './grammar-gaps.js';
import { lowerStatements, statementRules } from './statements.js';

export const loadGo = (): Promise<FrontEnd> =>
  loadFrontEnd({
    language: 'go',
    rules: { ...declarationRules, ...statementRules, ...expressionRules },
    lowerModule: (tree, children) => {
      const clause = children.find((child) => tree.type(child) === 'package_clause') ?? 0;
      return { packageName: tree.text(tree.first(clause)) || null, body: lowerStatements(tree, children) };
    },
    bridgeGrammarGaps,
    toleratesMissingTerminator: true,
  });
