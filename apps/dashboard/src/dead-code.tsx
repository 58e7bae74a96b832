import type { DeadCode } from '@debtmap/model';
import type { VNode } from 'preact';
import { isIn, page } from './data.js';
import { amount, Expandable, Prose, Section } from './parts.js';

const VERDICTS = { high: 'safe to delete', medium: 'check first', low: 'probably used' };

const entryOf = ({ qualified_name, file, line, lines, level, confidence, reasons }: DeadCode): VNode => (
  <li>
    <span class={`badge ${level === 'high' ? 'medium' : 'low'}`}>
      <b>{confidence.toFixed(2)}</b> {VERDICTS[level]}
    </span>{' '}
    <b class="name">{qualified_name ?? file.split('/').at(-1)}</b>{' '}
    <span class="place">
      {file}:{line}, {amount(lines, 'line')}
    </span>
    <span class="hint why">
      <Prose text={reasons.join('. ')} />
    </span>
  </li>
);

export function DeadCodeList({ path }: { path: string }): VNode {
  const found = page.deadCode.filter(({ file }) => isIn(path, file));
  const hint = found.length > 0 ? `${amount(found.length, 'finding')}, surest first.` : 'None found.';
  return (
    <Section id="dead" title="Dead code" hint={hint}>
      <Expandable as="ul" entries={found} first={6} render={entryOf} />
    </Section>
  );
}
