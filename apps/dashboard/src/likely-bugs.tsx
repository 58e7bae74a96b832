import type { LikelyBug } from '@debtmap/model';
import type { VNode } from 'preact';
import { isIn, page, rowsById } from './data.js';
import { amount, Expandable, Prose, Section } from './parts.js';
import { linkTo } from './route.js';

function entryOf({ item, file, line, rule, severity, message }: LikelyBug): VNode {
  const place = `${file}:${line}`;
  return (
    <li>
      <span class={`badge ${severity}`}>{severity}</span> <Prose text={message} />{' '}
      <span class="place">
        {rowsById.has(item) ? <a href={linkTo({ item })}>{place}</a> : place} · {rule}
      </span>
    </li>
  );
}

export function LikelyBugs({ path }: { path: string }): VNode | null {
  const { all, shown } = page.likelyBugs;
  if (all.length === 0) return null;
  const found = all.filter(({ file }) => isIn(path, file));
  const hint = found.length > 0 ? `${amount(found.length, 'finding')} to check, whatever the score.` : 'None here.';
  return (
    <Section id="bugs" title="Likely bugs" hint={hint}>
      <Expandable as="ul" entries={found} first={shown} render={entryOf} />
    </Section>
  );
}
