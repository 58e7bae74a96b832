import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { isIn, page } from './data.js';
import type { PageRow } from './page.js';
import { amount, Badge, Crumbs, number, percent, Prose, Section } from './parts.js';
import { linkTo, navigate, type Route } from './route.js';

const PAGE_SIZE = 20;

interface Column {
  key: string;
  title: string;
  /** Lower comes first. */
  orderOf: (row: PageRow) => number | string;
  cell: (row: PageRow) => VNode | string | number | undefined;
}

const Subject = ({ row }: { row: PageRow }): VNode => (
  <>
    <a class="name" href={linkTo({ item: row.id })}>
      {row.name}
    </a>{' '}
    <span class="place">
      {row.file}:{row.line}
      {row.context !== 'production' && ` (${row.context})`}
    </span>
    <span class="hint why">
      <Prose text={row.why} />
    </span>
  </>
);

const ALL_COLUMNS: Column[] = [
  { key: 'score', title: 'Score', orderOf: ({ rank }) => rank, cell: (row) => <Badge row={row} /> },
  { key: 'file', title: 'Item', orderOf: ({ file }) => file, cell: (row) => <Subject row={row} /> },
  {
    key: 'cognitive',
    title: 'Cognitive',
    orderOf: (row) => (row.isFunction ? -row.cognitive : 0),
    cell: (row) => (row.isFunction ? row.cognitive : ''),
  },
  { key: 'length', title: 'Lines', orderOf: ({ length }) => -length, cell: ({ length }) => number(length) },
  { key: 'changes', title: 'Commits', orderOf: ({ changes = 0 }) => -changes, cell: ({ changes }) => changes },
  {
    key: 'coverage',
    title: 'Covered',
    orderOf: ({ coverage = 2 }) => coverage,
    cell: ({ coverage }) => (coverage === undefined ? undefined : percent(coverage)),
  },
];
const COLUMNS = ALL_COLUMNS.filter(({ cell }) => page.rows.some((row) => cell(row) !== undefined));

const TYPES = [...new Set(page.rows.flatMap(({ category, types }) => [category, ...types]))].sort();
const words = page.rows.map(({ id, name, file, why, types }) =>
  `${id} ${name} ${file} ${why} ${types.join(' ')}`.toLowerCase(),
);

function select({ path = '', q = '', priority, type, sort = 'score' }: Route): PageRow[] {
  const wanted = q.toLowerCase().split(/\s+/);
  const rows = page.rows.filter(
    (row, index) =>
      isIn(path, row.file) &&
      (!priority || row.priority === priority) &&
      (!type || row.category === type || row.types.some((own) => own === type)) &&
      wanted.every((word) => words[index]?.includes(word)),
  );
  const orderOf = COLUMNS.find(({ key }) => key === sort.replace(/^-/, ''))?.orderOf ?? (() => 0);
  rows.sort((left, right) => Number(orderOf(left) > orderOf(right)) - Number(orderOf(left) < orderOf(right)));
  return sort.startsWith('-') ? rows.reverse() : rows;
}

function moveFocus(event: KeyboardEvent): void {
  const row = event.target instanceof Element ? event.target.closest('tr') : null;
  const steps: Partial<Record<string, Element | null>> = {
    ArrowDown: row?.nextElementSibling,
    ArrowUp: row?.previousElementSibling,
  };
  const link = steps[event.key]?.querySelector('a');
  if (link) event.preventDefault();
  link?.focus();
}

const Choice = ({
  name,
  label,
  values,
  route,
}: {
  name: 'priority' | 'type';
  label: string;
  values: string[];
  route: Route;
}): VNode => (
  <select
    aria-label={label}
    value={route[name] ?? ''}
    onChange={({ currentTarget }) => navigate({ [name]: currentTarget.value })}
  >
    <option value="">Any {label.toLowerCase()}</option>
    {values.map((value) => (
      <option value={value}>{value}</option>
    ))}
  </select>
);

function Heading({ column: { key, title }, sort }: { column: Column; sort: string }): VNode {
  const isChosen = sort.replace(/^-/, '') === key;
  const isRising = (sort === key) === (key === 'file' || key === 'coverage');
  return (
    <th class={key} aria-sort={isChosen ? (isRising ? 'ascending' : 'descending') : undefined}>
      <button onClick={() => navigate({ sort: sort === key ? `-${key}` : key })}>{title}</button>
    </th>
  );
}

export function List({ route }: { route: Route }): VNode {
  const { path = '', q = '', priority, type, sort = 'score' } = route;
  const rows = useMemo(() => select(route), [path, q, priority, type, sort]);
  const [position, setPosition] = useState({ rows, start: 0 });
  const start = position.rows === rows ? position.start : 0;
  const turn = (pages: number): void => setPosition({ rows, start: start + pages * PAGE_SIZE });
  return (
    <Section id="items" title="Items">
      <div class="controls">
        <input
          id="search"
          type="search"
          aria-label="Search"
          placeholder="Search (press /)"
          value={q}
          onInput={({ currentTarget }) => navigate({ q: currentTarget.value }, { replace: true })}
        />
        <Choice name="priority" label="Priority" values={Object.keys(page.summary.score_distribution)} route={route} />
        <Choice name="type" label="Kind" values={TYPES} route={route} />
        {path && <Crumbs root={page.project} path={path} />}
      </div>
      <table class="items">
        <thead>
          <tr>
            {COLUMNS.map((column) => (
              <Heading column={column} sort={sort} />
            ))}
          </tr>
        </thead>
        <tbody onKeyDown={moveFocus}>
          {rows.slice(start, start + PAGE_SIZE).map((row) => (
            <tr
              key={row.id}
              onClick={({ target }) => !(target instanceof HTMLAnchorElement) && navigate({ item: row.id })}
            >
              {COLUMNS.map(({ key, cell }) => (
                <td class={key}>{cell(row)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <div class="pager">
        <span role="status">
          {rows.length > PAGE_SIZE && `${number(start + 1)} to ${number(Math.min(start + PAGE_SIZE, rows.length))} of `}
          {amount(rows.length, 'item')}
        </span>
        <button disabled={start === 0} onClick={() => turn(-1)}>
          Previous
        </button>
        <button disabled={start + PAGE_SIZE >= rows.length} onClick={() => turn(1)}>
          Next
        </button>
      </div>
    </Section>
  );
}
