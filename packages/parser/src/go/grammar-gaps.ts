const TYPE_LITERAL = /\s*\**(?:\[|map\[|(?:<-\s*)?chan\b|struct\b|interface\b|func\()/.source;
/** With no braces or parentheses after it, which would make it a value. */
const TYPE_ALONE = /(?:(?:struct|interface)\s*\{[^{}]*\}|func\([^()]*\)|[^(){}]){1,200}\)/.source;

const WITH_A_VALUE = new RegExp(`\\b(?:make\\((?!${TYPE_LITERAL})|new\\((?!(?=${TYPE_LITERAL})${TYPE_ALONE}))`, 'g');

/**
 * The grammar wants a type after `new` and `make`, but Go 1.26 has `new(value)` and both can be redefined. They become
 * plain calls, except before a type that no plain call can take.
 */
export const bridgeGrammarGaps = (text: string): string => text.replace(WITH_A_VALUE, (call) => `_${call.slice(1)}`);
