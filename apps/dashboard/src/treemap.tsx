import { hierarchy, treemap, type HierarchyRectangularNode } from 'd3-hierarchy';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { page } from './data.js';
import { densityOf, folderAt, type Folder } from './folders.js';
import { amount, Crumbs, LegendKey, Section, useWidth } from './parts.js';
import { linkTo } from './route.js';

type Tile = HierarchyRectangularNode<Folder>;

const HEIGHT = 440;
const TITLE_HEIGHT = 20;
/** In square pixels. A smaller folder is drawn as one tile, and so is one whose files would be specks. */
const MIN_FOLDER_AREA = 2500;
const MIN_FILE_AREA = 120;
const LEGEND = ['none', 'to 50', 'to 100', 'to 150', 'more'];

const heatOf = (folder: Folder): number => Math.min(Math.ceil(densityOf(folder) / 50), 4);
const describe = (folder: Folder): string =>
  `${folder.path}: ${amount(folder.lines, 'line')}, ${amount(folder.items, 'item')}, density ${Math.round(densityOf(folder))}`;
const hasTitle = ({ depth, children, x0, x1, y0, y1 }: Tile): boolean =>
  depth === 1 && !!children && x1 - x0 > 44 && y1 - y0 > 44;

function layOut(top: Folder, width: number): Tile[] {
  const areaOf = ({ lines }: Folder): number => (lines / Math.max(top.lines, 1)) * width * HEIGHT;
  const isOpened = (folder: Folder): boolean =>
    folder === top || areaOf(folder) > Math.max(MIN_FOLDER_AREA, folder.children.length * MIN_FILE_AREA);
  const tree = hierarchy(top, (folder) => (isOpened(folder) ? folder.children : null))
    .sum((folder) => (isOpened(folder) && folder.children.length > 0 ? 0 : folder.lines))
    .sort((left, right) => (right.value ?? 0) - (left.value ?? 0));
  const layout = treemap<Folder>()
    .size([width, HEIGHT])
    .round(true)
    .paddingInner(({ depth }) => (depth === 0 && top.children.length < 100 ? 4 : 1))
    .paddingTop((tile) => (hasTitle(tile) ? TITLE_HEIGHT : 0));
  return layout(tree).children ?? [];
}

const boxOf = ({ x0, y0, x1, y1 }: Tile, origin = { x0: 0, y0: 0 }): Record<string, string> => ({
  left: `${x0 - origin.x0}px`,
  top: `${y0 - origin.y0}px`,
  width: `${x1 - x0}px`,
  height: `${y1 - y0}px`,
});

const isVisible = ({ x0, y0, x1, y1 }: Tile): boolean => x1 > x0 && y1 > y0;

function Group({ tile, isChosen }: { tile: Tile; isChosen: boolean }): VNode {
  return (
    <a
      class="group"
      href={linkTo({ path: tile.data.path })}
      style={boxOf(tile)}
      aria-label={describe(tile.data)}
      aria-current={isChosen}
      title={describe(tile.data)}
    >
      {hasTitle(tile) && <b>{tile.data.name}/</b>}
      {tile
        .leaves()
        .filter(isVisible)
        .map((leaf) => (
          <span class={`heat-${heatOf(leaf.data)}`} style={boxOf(leaf, tile)} title={describe(leaf.data)}>
            {leaf.x1 - leaf.x0 > 38 &&
              leaf.y1 - leaf.y0 > 17 &&
              `${leaf.data.name}${leaf.data.children.length > 0 ? '/' : ''}`}
          </span>
        ))}
    </a>
  );
}

export function Treemap({ path }: { path: string }): VNode {
  const [element, width] = useWidth();
  const top = folderAt(path);
  const tiles = useMemo(() => layOut(top, width).filter(isVisible), [top, width]);
  return (
    <Section id="map" title="Where it is" hint="Sized by lines. Choose a folder to zoom in and narrow the page.">
      <Crumbs root={page.project} path={path} />
      <div class="treemap" ref={element} style={{ height: `${HEIGHT}px` }}>
        {tiles.map((tile) => (
          <Group key={tile.data.path} tile={tile} isChosen={tile.data.path === path} />
        ))}
      </div>
      <p class="legend">
        Debt per 1,000 lines:
        {LEGEND.map((label, heat) => (
          <LegendKey of={`heat-${heat}`} label={label} />
        ))}
      </p>
    </Section>
  );
}
