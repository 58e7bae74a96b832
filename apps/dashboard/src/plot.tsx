import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { isIn, page } from './data.js';
import type { PageRow } from './page.js';
import { number, Section, useWidth } from './parts.js';
import { navigate } from './route.js';

const HEIGHT = 440;
const MARGIN = { left: 46, right: 16, top: 12, bottom: 40 };
const MAX_POINTS = 1000;
const RADII = { critical: 8, high: 6, medium: 4.5, low: 3 };

const AXES = [
  { name: 'Churn', label: 'Commits that changed it', valueOf: (row: PageRow) => row.changes },
  {
    name: 'Coverage',
    label: 'Lines that no test ran, %',
    valueOf: ({ coverage }: PageRow) => (coverage === undefined ? undefined : 100 - coverage * 100),
  },
];
const LENGTH = { name: 'Length', label: 'Lines', valueOf: (row: PageRow) => row.length };
const known = AXES.filter(({ valueOf }) => page.rows.some((row) => row.isFunction && valueOf(row) !== undefined));

/** By the square root, since a few functions are far beyond the rest. */
function scaleOf(values: number[], from: number, to: number): { at: (value: number) => number; ticks: number[] } {
  const most = Math.max(...values, 2);
  const at = (value: number): number => from + Math.sqrt(value / most) * (to - from);
  const ticks = [0];
  for (let power = 1; power <= most; power *= 10)
    for (const tick of [1, 2, 3, 5].map((step) => step * power))
      if (tick <= most && Math.abs(at(tick) - at(ticks.at(-1) ?? 0)) > 34) ticks.push(tick);
  return { at, ticks };
}

/** Points with the same whole number would hide each other. */
const jitterOf = ({ id }: PageRow): number => (parseInt(id.slice(0, 2), 16) / 255 - 0.5) * 14;

export function Plot({ path }: { path: string }): VNode {
  const [element, width] = useWidth();
  const [axis, setAxis] = useState(known[0] ?? LENGTH);
  const all = page.rows.filter((row) => row.isFunction && isIn(path, row.file) && axis.valueOf(row) !== undefined);
  const rows = all.slice(0, MAX_POINTS).reverse();
  const bottom = HEIGHT - MARGIN.bottom;
  const x = scaleOf(
    rows.map((row) => axis.valueOf(row) ?? 0),
    MARGIN.left + 14,
    width - MARGIN.right,
  );
  const y = scaleOf(
    rows.map(({ cognitive }) => cognitive),
    bottom - 6,
    MARGIN.top,
  );
  const hint = `${all.length > MAX_POINTS ? `The first ${number(MAX_POINTS)} functions` : 'Functions with findings'}. The top right needs care most.`;
  return (
    <Section id="plot" title={`Complexity and ${axis.name.toLowerCase()}`} hint={hint}>
      <p class="crumbs">
        {known.length === 0 && <span class="hint">Neither history nor coverage is known.</span>}
        {(known.length > 1 ? known : []).map((each) => (
          <button class="tab" aria-pressed={each === axis} onClick={() => setAxis(each)}>
            {each.name}
          </button>
        ))}
      </p>
      <div ref={element}>
        <svg
          class="plot"
          width={width}
          height={HEIGHT}
          role="img"
          aria-label={`Cognitive complexity against: ${axis.label}. The list below has the same figures.`}
        >
          {y.ticks.map((tick) => (
            <g transform={`translate(0 ${y.at(tick)})`}>
              <line x1={MARGIN.left} x2={width} />
              <text x={MARGIN.left - 6} dy="4" text-anchor="end">
                {tick}
              </text>
            </g>
          ))}
          {x.ticks.map((tick) => (
            <text x={x.at(tick)} y={bottom + 16} text-anchor="middle">
              {tick}
            </text>
          ))}
          <text x={(width + MARGIN.left) / 2} y={HEIGHT - 4} text-anchor="middle">
            {axis.label}
          </text>
          <text transform={`translate(11 ${bottom / 2}) rotate(-90)`} text-anchor="middle">
            Cognitive complexity
          </text>
          {rows.map((row) => (
            <circle
              key={row.id}
              class={row.priority}
              cx={x.at(axis.valueOf(row) ?? 0) + (axis === LENGTH ? 0 : jitterOf(row))}
              cy={y.at(row.cognitive)}
              r={RADII[row.priority]}
              onClick={() => navigate({ item: row.id })}
            >
              <title>{`${row.name}\n${row.file}:${row.line}`}</title>
            </circle>
          ))}
        </svg>
      </div>
      <p class="legend">
        {Object.entries(RADII).map(([priority, radius]) => (
          <span>
            <i class={`dot ${priority}`} style={{ width: `${radius * 2}px`, height: `${radius * 2}px` }} /> {priority}
          </span>
        ))}
      </p>
    </Section>
  );
}
