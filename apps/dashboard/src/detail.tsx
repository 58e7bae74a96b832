import type { Dependencies, GitHistory } from '@debtmap/model';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { detailOf, page } from './data.js';
import type { PageDetail, PageRow } from './page.js';
import { amount, Badge, Chips, percent, Prose } from './parts.js';
import { Advice, Rewrite } from './plan.js';
import { linkTo, navigate } from './route.js';
import { SourceView } from './source.js';
import { Split } from './splits.js';

/** A name that several items have links to none of them. */
const rowsByName = new Map<string, PageRow | null>();
for (const row of page.rows) rowsByName.set(row.name, rowsByName.has(row.name) ? null : row);

const linksTo = (names: string[]): [string, string?][] =>
  names.map((name) => {
    const row = rowsByName.get(name);
    return row ? [name, linkTo({ item: row.id })] : [name];
  });

const Calls = ({ upstream_count, upstream_callers, downstream_count, downstream_callees }: Dependencies): VNode => (
  <>
    <Chips title={`Callers (${upstream_count})`} links={linksTo(upstream_callers)} />
    <Chips title={`Callees (${downstream_count})`} links={linksTo(downstream_callees)} />
  </>
);

function History({ history }: { history: GitHistory }): VNode {
  const { total_commits, bug_fix_count, author_count, days_since_change, file, changes_with } = history;
  return (
    <div>
      <h3>History</h3>
      <p>
        {total_commits > 0
          ? `${amount(total_commits, 'commit')} by ${amount(author_count, 'author')}, ${bug_fix_count} to fix a bug. The last was ${amount(days_since_change ?? 0, 'day')} before HEAD.`
          : 'Unchanged in the period.'}{' '}
        Its file has {amount(file.total_commits, 'commit')} by {amount(file.author_count, 'author')}.
      </p>
      {changes_with.map((partner) => (
        <p class="hint">
          Changes with <code>{partner.file}</code>, {percent(partner.share)} of the time
        </p>
      ))}
    </div>
  );
}

const Factors = ({ row, detail }: { row: PageRow; detail: PageDetail }): VNode => (
  <div>
    <h3>
      Score {row.score} (base score {row.baseScore})
    </h3>
    <table class="factors">
      {detail.score_factors.map(({ kind, name, value, reason }) => (
        <tr>
          <td>
            {kind === 'multiplier' ? '×' : value < 0 ? '−' : '+'}&nbsp;{Math.abs(value)}
          </td>
          <td>{name}</td>
          <td class="hint">{reason}</td>
        </tr>
      ))}
    </table>
  </div>
);

function Body({ row }: { row: PageRow }): VNode {
  const detail = useMemo(() => detailOf(row), [row]);
  const { source, findings, dependencies, git_history, rewrite } = detail;
  return (
    <div class="body">
      <p>
        <Prose text={row.why} />
      </p>
      <Advice row={row} detail={detail} />
      {rewrite && <Rewrite row={row} rewrite={rewrite} />}
      {page.godObjects
        .filter(({ id }) => id === row.id)
        .map((god) => (
          <Split god={god} />
        ))}
      <Factors row={row} detail={detail} />
      {git_history && <History history={git_history} />}
      {dependencies && <Calls {...dependencies} />}
      <h3>{source?.excerpts.length ? 'Source' : 'Findings'}</h3>
      {source?.excerpts.length ? (
        <SourceView source={source} detail={detail} />
      ) : (
        findings.map(({ line, severity, rule, message }) => (
          <p>
            <span class={`badge ${severity}`}>{rule}</span> Line {line}: <Prose text={message} />
          </p>
        ))
      )}
    </div>
  );
}

export function Detail({ row }: { row: PageRow }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    dialog.current?.showModal();
    dialog.current?.scrollTo(0, 0);
  }, [row]);
  const close = (): void => dialog.current?.close();
  return (
    <dialog
      ref={dialog}
      aria-label={row.name}
      onClose={() => navigate({ item: '' })}
      onClick={({ target }) => target === dialog.current && close()}
    >
      <header>
        <div>
          <h2 class="name">{row.name}</h2>
          <p>
            <Badge row={row} />{' '}
            <span class="place">
              {row.file}:{row.line}
            </span>{' '}
            <a href={`#item=${row.id}`}>Link</a>
          </p>
        </div>
        <button onClick={close} autofocus>
          Close
        </button>
      </header>
      <Body row={row} />
    </dialog>
  );
}
