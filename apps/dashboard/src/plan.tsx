// A function's plan: how far it gets, its steps, and the diff that carries it out.
import type { VNode } from 'preact';
import type { PageDetail, PagePlan, PageRow } from './page.js';
import { amount, Prose } from './parts.js';

const NAMES_SHOWN = 4;

/** Complexity before and after, to one scale. */
export function Reach({ before, plan }: { before: number; plan: PagePlan }): VNode {
  const { after, names, obstacle } = plan;
  return (
    <span class="reach">
      <span class="bar" aria-hidden="true">
        <i style={{ width: `${(100 * after) / before}%` }} />
      </span>
      <span>
        <b>
          {before} → {after}
        </b>
        {names.length > 0 && ` with ${amount(names.length, 'new function')}`}
        {obstacle && ', still over the limit'}
      </span>
    </span>
  );
}

export const NewNames = ({ names }: { names: string[] }): VNode => (
  <span class="chips">
    {names.slice(0, NAMES_SHOWN).map((name) => (
      <code>{name}</code>
    ))}
    {names.length > NAMES_SHOWN && <span class="hint">and {names.length - NAMES_SHOWN} more</span>}
  </span>
);

export const Advice = ({ row, detail }: { row: PageRow; detail: PageDetail }): VNode => (
  <div class="advice">
    <h3>What to do, in about {detail.estimated_effort_hours} h</h3>
    <p>
      <Prose text={row.action} />
    </p>
    {row.plan && <Reach before={row.cognitive} plan={row.plan} />}
    {detail.steps.length > 0 && (
      <ol>
        {detail.steps.map((step) => (
          <li>
            <Prose text={step} />
          </li>
        ))}
      </ol>
    )}
    {row.plan?.obstacle && (
      <p class="obstacle">
        <b>What stands in the way:</b> <Prose text={row.plan.obstacle} />
      </p>
    )}
  </div>
);

const KINDS: Partial<Record<string, string>> = { '+': 'added', '-': 'removed', '@': 'hunk' };
const HEADER_LINES = 2;

export function Rewrite({ row, rewrite }: { row: PageRow; rewrite: NonNullable<PageDetail['rewrite']> }): VNode {
  const { diff, hardest_after, reason = '', left_out = [], command } = rewrite;
  if (!diff)
    return (
      <p class="hint">
        There is no diff. <Prose text={reason} />.
      </p>
    );
  const lines = diff.trimEnd().split(/\r?\n/).slice(HEADER_LINES);
  return (
    <details class="rewrite">
      <summary>
        The diff, which takes complexity from {row.cognitive} to {hardest_after}
      </summary>
      <p>
        <code>{command}</code> applies it.
      </p>
      {left_out.map(({ line, reason: why }) => (
        <p class="hint">
          A step at line {line} is left out, because <Prose text={why} />.
        </p>
      ))}
      <div class="source diff" tabIndex={0}>
        {lines.map((text) => (
          <div class={`line ${KINDS[text.charAt(0)] ?? ''}`}>{text}</div>
        ))}
      </div>
    </details>
  );
}
