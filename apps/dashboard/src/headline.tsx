import type { VNode } from 'preact';
import { page } from './data.js';
import { amount, Badge, number, percent, Prose } from './parts.js';
import { NewNames, Reach } from './plan.js';
import { linkTo } from './route.js';

const BANDS = ['clean', 'moderate', 'high', 'critical'];
/** Each band is 50 wide, and the last has no end. */
const GAUGE_END = 200;

function Density(): VNode {
  const { headline, whole } = page.densities;
  return (
    <div class="figure">
      <h3>Debt density{whole && ' of production code'}</h3>
      <p>
        <strong>{headline.value.toFixed(1)}</strong> per 1,000 lines, {headline.band}
      </p>
      <div class="gauge" aria-hidden="true">
        {BANDS.map((band, index) => (
          <span style={{ borderColor: `var(--heat-${index + 1})` }}>{band}</span>
        ))}
        <i style={{ left: `${Math.min(headline.value / GAUGE_END, 0.99) * 100}%` }} />
      </div>
      {whole && (
        <p class="hint whole">
          Whole project, as <code>validate</code> checks it: <b>{whole.value.toFixed(1)}</b>, {whole.band}
        </p>
      )}
    </div>
  );
}

function Figures(): VNode {
  const { total_items, score_distribution, dead_code, coverage, history } = page.summary;
  return (
    <div class="figures">
      <Density />
      <div class="figure">
        <h3>Items</h3>
        <p>
          <strong>{number(total_items)}</strong> with findings
        </p>
        <p class="chips">
          {Object.entries(score_distribution).map(([priority, count]) => (
            <span class={`badge ${priority}`}>
              <b>{number(count)}</b> {priority}
            </span>
          ))}
        </p>
      </div>
      <div class="figure">
        <h3>Dead code</h3>
        <p>
          {dead_code ? (
            <>
              <strong>{number(dead_code.lines_safe_to_delete)}</strong> lines safe to delete
            </>
          ) : (
            'Not looked for'
          )}
        </p>
        {dead_code && <p class="hint">{amount(dead_code.medium, 'more finding')} to check</p>}
      </div>
      <div class="figure">
        <h3>Evidence</h3>
        <p class="hint">
          {coverage?.measured ? (
            <>
              <b>{percent(coverage.covered / coverage.measured)}</b> of lines covered
            </>
          ) : (
            'No coverage report'
          )}
        </p>
        <p class="hint">
          {history ? (
            <>
              <b>{amount(history.commits, 'commit')}</b> in {amount(history.days, 'day')}
            </>
          ) : (
            'No git history'
          )}
        </p>
      </div>
    </div>
  );
}

export function Headline(): VNode {
  const { files_analyzed, total_loc, total_functions } = page.summary;
  return (
    <div class="headline">
      <h1>Debt in {page.project}</h1>
      <p class="hint">
        {[amount(files_analyzed, 'file'), amount(total_loc, 'line'), amount(total_functions, 'function')].join(' · ')}
      </p>
      {page.notes.map((note) => (
        <p class="note">{note}</p>
      ))}
      <Figures />
      <h2>{page.rows.length > 0 ? 'Fix these first' : 'Nothing to fix'}</h2>
      <ol class="first">
        {page.rows.slice(0, 3).map((row) => (
          <li>
            <a href={linkTo({ item: row.id })}>
              <Badge row={row} />
              <b class="name">{row.name}</b>
              <span class="place">
                {row.file}:{row.line}
              </span>
              <span class="hint">
                <Prose text={row.why} />
              </span>
              <span>
                <Prose text={row.action} />
              </span>
              {row.plan && <Reach before={row.cognitive} plan={row.plan} />}
              {row.plan && row.plan.names.length > 1 && <NewNames names={row.plan.names} />}
            </a>
          </li>
        ))}
      </ol>
    </div>
  );
}
