import type { VNode } from 'preact';
import { isIn, page } from './data.js';
import type { Page } from './page.js';
import { amount, Expandable, Section } from './parts.js';
import { linkTo } from './route.js';

export const Split = ({ god }: { god: Page['godObjects'][number] }): VNode => (
  <div class="split">
    <p>
      <a class="name" href={linkTo({ item: god.id })}>
        {god.name}
      </a>{' '}
      <span class="place">
        {god.file}:{god.line}, {amount(god.method_count, 'function')}, {amount(god.lines_of_code, 'line')}
      </span>
    </p>
    {god.recommended_splits.length === 0 && <p class="hint">No cut parts it cleanly.</p>}
    {god.recommended_splits.map(({ suggested_name, methods_to_move, estimated_lines, crossing_calls }) => (
      <details>
        <summary>
          <code>{suggested_name}</code>{' '}
          <span class="hint">
            {amount(methods_to_move.length, 'member')}, {amount(estimated_lines, 'line')},{' '}
            {amount(crossing_calls, 'call')} across the cut
          </span>
          <i style={{ width: `${Math.min(estimated_lines / Math.max(god.lines_of_code, 1), 1) * 100}%` }} />
        </summary>
        <p class="chips">
          {methods_to_move.map((name) => (
            <code>{name}</code>
          ))}
        </p>
      </details>
    ))}
  </div>
);

export function Splits({ path }: { path: string }): VNode {
  const gods = page.godObjects.filter(({ file }) => isIn(path, file));
  const hint =
    gods.length > 0
      ? 'Classes and files with too many jobs, and the parts that could leave them.'
      : 'No class or file has too many jobs.';
  return (
    <Section id="splits" title="Proposed splits" hint={hint}>
      <Expandable as="div" entries={gods} first={4} render={(god) => <Split god={god} />} />
    </Section>
  );
}
