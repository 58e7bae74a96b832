import type { VNode } from 'preact';
import { isIn, page } from './data.js';
import type { Page } from './page.js';
import { counted, Section, Some } from './parts.js';
import { linkTo } from './route.js';

export const Split = ({ god }: { god: Page['godObjects'][number] }): VNode => (
  <div class="split">
    <p>
      <a class="name" href={linkTo({ item: god.id })}>
        {god.name}
      </a>{' '}
      <span class="place">
        {god.file}:{god.line}, {counted(god.method_count, 'function')}, {counted(god.lines_of_code, 'line')}
      </span>
    </p>
    {god.recommended_splits.length === 0 && <p class="hint">No cut parts it cleanly.</p>}
    {god.recommended_splits.map(({ suggested_name, methods_to_move, estimated_lines, crossing_calls }) => (
      <details>
        <summary>
          <code>{suggested_name}</code>{' '}
          <span class="hint">
            {counted(methods_to_move.length, 'member')}, {counted(estimated_lines, 'line')},{' '}
            {counted(crossing_calls, 'call')} across the cut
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
  return (
    <Section
      id="splits"
      title="Proposed splits"
      hint={
        gods.length > 0
          ? 'Classes and files with too many jobs, and the parts that could leave them.'
          : 'No class or file has too many jobs.'
      }
    >
      <Some
        all={gods}
        first={4}
        render={(shown) => (
          <div class="pair">
            {shown.map((god) => (
              <Split god={god} />
            ))}
          </div>
        )}
      />
    </Section>
  );
}
