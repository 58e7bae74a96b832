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
    {god.recommended_splits.length === 0 && <p class="hint">{god.no_split_reason ?? 'No good cut was found'}.</p>}
    {god.recommended_splits.map(({ suggested_name, methods_to_move, fields, estimated_lines, notes = [] }) => (
      <details>
        <summary>
          <code>{suggested_name}</code>{' '}
          <span class="hint">
            {amount(methods_to_move.length, 'member')}, {amount(estimated_lines, 'line')}
            {fields.length > 0 && `, ${amount(fields.length, 'field')}`}
          </span>
          <i style={{ width: `${Math.min(estimated_lines / Math.max(god.lines_of_code, 1), 1) * 100}%` }} />
        </summary>
        <p class="chips">
          {[...methods_to_move, ...fields].map((name) => (
            <code>{name}</code>
          ))}
        </p>
        {notes.length > 0 && <p class="hint">{notes.join('. ')}.</p>}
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
