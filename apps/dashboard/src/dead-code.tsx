import type { VNode } from 'preact';
import { isIn, page } from './data.js';
import { counted, Prose, Section, Some } from './parts.js';

const VERDICTS = { high: 'safe to delete', medium: 'check first', low: 'probably used' };

export function DeadCodeList({ path }: { path: string }): VNode {
  const found = page.deadCode.filter(({ file }) => isIn(path, file));
  return (
    <Section
      id="dead"
      title="Dead code"
      hint={found.length > 0 ? `${counted(found.length, 'finding')}, surest first.` : 'None found.'}
    >
      <Some
        all={found}
        first={6}
        render={(shown) => (
          <ul class="plain">
            {shown.map(({ qualified_name, file, line, lines, level, confidence, reasons }) => (
              <li>
                <span class={`badge ${level === 'high' ? 'medium' : 'low'}`}>
                  <b>{confidence.toFixed(2)}</b> {VERDICTS[level]}
                </span>{' '}
                <b class="name">{qualified_name ?? 'file'}</b>{' '}
                <span class="place">
                  {file}:{line}, {counted(lines, 'line')}
                </span>
                <span class="hint why">
                  <Prose text={reasons.join('. ')} />
                </span>
              </li>
            ))}
          </ul>
        )}
      />
    </Section>
  );
}
