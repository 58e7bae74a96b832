// Code that is driven by state: machines, and coordinators that look at the state of several things.
import type { SyntaxNode } from '@debtmap/model';
import { pathOf, walk } from '@debtmap/parser/internal';
import { textOf, type Outline } from './outline.js';

const KEYWORDS = ['state', 'status', 'mode', 'phase', 'stage', 'fsm', 'transition', 'lifecycle'];
const STATE_LIKE = /^(?:current|next|active)_|_(?:type|kind|stage|state)$|^flow_control$/;
const MEDIUM_CONFIDENCE = 0.4;

const snakeCase = (name: string): string => name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '_').toLowerCase();

/** How sure it is that an expression holds a state, by its name, the variants that it is matched with, and its use. */
function stateConfidence({ tree, nodes, config }: Outline, subject: SyntaxNode | null, labels: SyntaxNode[]): number {
  const settings = config.state_detection;
  const path = pathOf(subject?.kind === 'unary' ? subject.value : subject);
  if (!path) return 0;
  const name = snakeCase(path.at(-1) ?? '');
  const keywords = [...KEYWORDS, ...settings.custom_keywords.map(snakeCase)];
  const isKeyword =
    name.split('_').some((word) => keywords.includes(word)) || settings.custom_patterns.map(snakeCase).includes(name);
  const variants = labels.filter((label) =>
    /state|status|mode|phase/i.test(textOf(tree, label).replace(/(?:\.|::)\w+$|^["'].*/, '')),
  );
  if (!isKeyword && variants.length === 0 && !STATE_LIKE.test(name)) return 0;
  const uses = nodes.filter((node) => node.kind === 'assign' && pathOf(node.target)?.join() === path.join()).length;
  return Math.min(
    1,
    (isKeyword ? 0.5 : 0) +
      (settings.use_pattern_recognition && STATE_LIKE.test(name) ? 0.3 : 0) +
      (settings.use_type_analysis && variants.length >= settings.min_enum_variants ? 0.4 : 0) +
      (settings.use_frequency_analysis && uses >= 2 ? 0.2 : 0),
  );
}

/** Of `(state, event)`, the state. */
const firstOf = (node: SyntaxNode | null): SyntaxNode | null =>
  (node?.kind === 'collection' || (node?.kind === 'pattern' && node.form === 'sequence')) && !node.type
    ? (node.elements[0] ?? null)
    : node;

/** Without its payload. */
const variantOf = (text: string): string => text.replace(/\s*[({].*/s, '');

/** A choice on a state whose arms move on to other states. */
export function stateMachine(outline: Outline): number {
  const { tree, nodes, choices } = outline;
  const confidences = choices.map(({ node, arms, ...choice }) => {
    const [subject, labels] = [firstOf(choice.subject), choice.labels.flatMap((label) => firstOf(label) ?? [])];
    const names = new Set(labels.map((label) => variantOf(textOf(tree, label))).filter(Boolean));
    const state = textOf(tree, subject).replace(/^[&*]/, '');
    const moves = nodes.filter((inner) => {
      if (inner.start < node.start || inner.end > node.end) return false;
      if (inner.kind === 'assign' || inner.kind === 'variable')
        return (
          textOf(tree, inner.target) === state &&
          (inner.value?.kind !== 'call' || names.has(variantOf(textOf(tree, inner.value))))
        );
      const result = inner.kind === 'return' ? inner.value : inner.kind === 'case' ? inner.body.at(-1) : null;
      return names.has(variantOf(textOf(tree, result)));
    });
    const confidence = arms.length >= 2 && moves.length >= 2 ? stateConfidence(outline, subject, labels) : 0;
    return confidence >= MEDIUM_CONFIDENCE ? Math.min(1, confidence + 0.2) : 0;
  });
  return Math.max(0, ...confidences);
}

/** Conditions on the states of several objects, and calls that act on them. */
export function coordinator(outline: Outline): number {
  const { nodes } = outline;
  const conditions = nodes.filter((node) => node.kind === 'if').map(({ condition }) => condition);
  const owners = new Set<string>();
  for (const condition of conditions) {
    walk(condition, (node) => {
      if (node.kind === 'member' && stateConfidence(outline, node, []) >= MEDIUM_CONFIDENCE)
        owners.add(pathOf(node.object)?.join() ?? '');
      return node.kind !== 'type';
    });
  }
  const acts = nodes.some(({ kind }) => kind === 'call');
  return acts && owners.size >= 2 && owners.size * 2 >= conditions.length ? Math.min(0.9, 0.4 + 0.15 * owners.size) : 0;
}
