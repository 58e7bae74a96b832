// Rust allows an attribute almost anywhere, and the grammar only where it mostly stands.
import type { Bridge, Gap } from '../../../tree-sitter/bridge.js';
import { follows } from './context.js';

const isAttribute = (bridge: Bridge, index: number): boolean => bridge.is(index, '#') && bridge.is(index + 1, '[');

/** The fields or variants of a type, whose attributes mean something to the analysis. */
const isDefinition = (bridge: Bridge, opener: number): boolean =>
  opener >= 0 && (follows(bridge, opener, 'struct', 'enum', 'union') || follows(bridge, bridge.parent(opener), 'enum'));

/** Makes one attribute of several. Their arguments stay, since they may name functions. */
function join(bridge: Bridge, attributes: number[]): void {
  const endOf = (attribute: number): number => bridge.partner(attribute + 1);
  const withArguments = attributes.filter((each) => bridge.is(endOf(each) - 1, ')'));
  const kept = withArguments.length > 0 ? withArguments : attributes.slice(0, 1);
  for (const each of attributes) if (!kept.includes(each)) bridge.blank(each, endOf(each));
  for (const each of kept.slice(0, -1)) {
    bridge.put(endOf(each) - 1, ',');
    bridge.blank(endOf(each));
  }
  for (const each of kept.slice(1)) {
    bridge.blank(each, each + 1);
    bridge.blank(bridge.partner(endOf(each) - 1));
  }
}

/** `subject` is the token after the attributes. */
function isMisplaced(bridge: Bridge, first: number, subject: number): boolean {
  const isField = bridge.is(subject, 'ref', 'mut', '..') || bridge.is(subject + 1, ':', ',', '}', '|');
  const startsEntry = bridge.is(first - 1, '', '{', '}', ';', ',', ']');
  return isField || !startsEntry || bridge.is(bridge.parent(first), '(', '[');
}

export const attributes: Gap = (bridge, index) => {
  const isFirst = !bridge.is(index - 1, ']') || !isAttribute(bridge, bridge.partner(index - 1) - 1);
  const parent = bridge.parent(index);
  if (!isAttribute(bridge, index) || !isFirst || isDefinition(bridge, parent)) return;
  const all: number[] = [];
  let subject = index;
  for (; isAttribute(bridge, subject); subject = bridge.next(subject + 1)) all.push(subject);
  if (bridge.is(parent, '(') && follows(bridge, parent, 'fn')) join(bridge, all);
  else if (isMisplaced(bridge, index, subject)) bridge.blank(index, subject - 1);
};
