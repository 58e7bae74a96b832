import type { FrontEnd } from '../../front-end.js';
import { loadFrontEnd } from '../../tree-sitter/front-end.js';
import { lowerWithAttributes } from './attributes.js';
import { controlFlowRules } from './control-flow.js';
import { expressionRules } from './expressions.js';
import { bridgeGrammarGaps } from './gaps/grammar-gaps.js';
import { importRules } from './imports.js';
import { itemRules } from './items.js';
import { macroRules } from './macros.js';

export const loadRust = (): Promise<FrontEnd> =>
  loadFrontEnd({
    language: 'rust',
    rules: { ...itemRules, ...importRules, ...controlFlowRules, ...expressionRules, ...macroRules },
    lowerModule: (tree, children) => ({ packageName: null, body: lowerWithAttributes(tree, children) }),
    bridgeGrammarGaps,
  });
