import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { isIn, page, rowsById } from './data.js';
import { folderAt, type Folder } from './folders.js';
import type { Page } from './page.js';
import { amount, Chips, Expandable, LegendKey, Section } from './parts.js';
import { linkTo } from './route.js';

const MAX_PARTS = 20;
const imports = new Map(Object.entries(page.imports ?? {}));

function matrixOf(top: Folder): { parts: Folder[]; between: (from: Folder, to: Folder) => number } {
  const byName = new Map(top.children.map((child) => [child.name, child]));
  const partOf = (file: string): Folder | undefined =>
    isIn(top.path, file) ? byName.get(file.slice(top.path ? top.path.length + 1 : 0).split('/')[0] ?? '') : undefined;
  const counts = new Map<string, number>();
  const linked = new Set<Folder>();
  for (const [file, targets] of imports) {
    const from = partOf(file);
    for (const to of targets.map(partOf)) {
      if (!from || !to || to === from) continue;
      counts.set(`${from.name}/${to.name}`, (counts.get(`${from.name}/${to.name}`) ?? 0) + 1);
      linked.add(from).add(to);
    }
  }
  const between = (from: Folder, to: Folder): number => counts.get(`${from.name}/${to.name}`) ?? 0;
  const largest = [...linked].sort((left, right) => right.lines - left.lines).slice(0, MAX_PARTS);
  // Users first, so that layered code fills only the upper triangle.
  const lead = (part: Folder): number =>
    largest.reduce((total, other) => total + Math.sign(between(part, other) - between(other, part)), 0);
  return { parts: largest.toSorted((left, right) => lead(right) - lead(left)), between };
}

function Matrix({ top }: { top: Folder }): VNode {
  const { parts, between } = useMemo(() => matrixOf(top), [top]);
  if (parts.length === 0) return <p class="hint">Nothing here imports a neighbour.</p>;
  const cell = (from: Folder, to: Folder): VNode => {
    const [count, back] = [between(from, to), between(to, from)];
    if (count === 0) return <td class={from === to ? 'self' : ''} />;
    return (
      <td
        class={back >= count ? 'heat-3 mutual' : 'heat-1'}
        title={`${from.name} has ${amount(count, 'import')} of ${to.name}${back ? `, which has ${back} of it` : ''}`}
      >
        {count}
      </td>
    );
  };
  return (
    <div>
      <div class="scroll" tabIndex={0}>
        <table class="matrix">
          <tr>
            <td />
            {parts.map((part, index) => (
              <th scope="col" title={part.name}>
                {index + 1}
              </th>
            ))}
          </tr>
          {parts.map((from, index) => (
            <tr>
              <th scope="row">
                <a href={linkTo({ path: from.path })}>{from.name}</a> {index + 1}
              </th>
              {parts.map((to) => cell(from, to))}
            </tr>
          ))}
        </table>
      </div>
      <p class="legend">
        <LegendKey of="heat-1" label="imports" />
        <LegendKey of="heat-3" label="the weaker side of a pair that import each other" />
      </p>
    </div>
  );
}

const linksTo = (files: string[]): [string, string][] => files.map((file) => [file, linkTo({ path: file })]);

const cycleOf = ({ id, message }: Page['cycles'][number]): VNode => (
  <li>
    <a href={linkTo({ item: id })}>{message.replace('Import cycle: ', '').replaceAll(' -> ', ' → ')}</a>
  </li>
);

function Dependencies({ path }: { path: string }): VNode {
  const own = imports.get(path);
  if (!page.imports) return <p class="hint">This report was saved without its modules. --source adds them.</p>;
  if (!own) return <Matrix top={folderAt(path)} />;
  const importers = [...imports].flatMap(([file, targets]) => (targets.includes(path) ? file : []));
  return (
    <div>
      <Chips title={`It imports (${own.length})`} links={linksTo(own)} />
      <Chips title={`It is imported by (${importers.length})`} links={linksTo(importers)} />
    </div>
  );
}

export function Modules({ path }: { path: string }): VNode {
  const cycles = page.cycles.filter(({ id }) => isIn(path, rowsById.get(id)?.file ?? ''));
  const hint = `How often each row imports each column, for up to ${MAX_PARTS} parts of the folder.`;
  return (
    <Section id="modules" title="Modules" hint={hint}>
      <div class="pair">
        <Dependencies path={path} />
        <div>
          <h3>Cycles at load time ({cycles.length})</h3>
          <Expandable as="ul" entries={cycles} first={5} render={cycleOf} />
        </div>
      </div>
    </Section>
  );
}
