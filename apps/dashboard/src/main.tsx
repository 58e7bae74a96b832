import { render, type VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { page, rowsById } from './data.js';
import { DeadCodeList } from './dead-code.js';
import { Detail } from './detail.js';
import { Headline } from './headline.js';
import { LikelyBugs } from './likely-bugs.js';
import { List } from './list.js';
import { Modules } from './modules.js';
import { Plot } from './plot.js';
import { useRoute } from './route.js';
import { Splits } from './splits.js';
import { Treemap } from './treemap.js';

const SECTIONS = {
  ...(page.likelyBugs.all.length > 0 && { bugs: 'Bugs' }),
  map: 'Map',
  items: 'Items',
  modules: 'Modules',
  dead: 'Dead code',
  splits: 'Splits',
};

function jumpTo(id: string): void {
  const section = document.getElementById(`section-${id}`);
  section?.scrollIntoView();
  section?.focus({ preventScroll: true });
}

function ThemeSwitch(): VNode {
  const [chosen, setChosen] = useState<string>();
  const other =
    (chosen ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light')) === 'dark' ? 'light' : 'dark';
  const choose = (): void => {
    document.documentElement.style.colorScheme = other;
    setChosen(other);
  };
  return (
    <button class="theme" onClick={choose} aria-label={`Use the ${other} theme`} title={`Use the ${other} theme`}>
      ◐
    </button>
  );
}

function focusSearch(event: KeyboardEvent): void {
  if (event.key !== '/' || event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  document.getElementById('search')?.focus();
}

function App(): VNode {
  const route = useRoute();
  const { path = '', item = '' } = route;
  const open = rowsById.get(item);
  useEffect(() => addEventListener('keydown', focusSearch), []);
  return (
    <>
      <header class="top">
        <span class="brand">debtmap</span>
        <nav aria-label="Sections">
          {Object.entries(SECTIONS).map(([id, title]) => (
            <button onClick={() => jumpTo(id)}>{title}</button>
          ))}
        </nav>
        <ThemeSwitch />
      </header>
      <main>
        {item && !open && <p class="note">This report has no item {item}.</p>}
        <Headline />
        <LikelyBugs path={path} />
        <div class="charts">
          <Treemap path={path} />
          <Plot path={path} />
        </div>
        <List route={route} />
        <Modules path={path} />
        <DeadCodeList path={path} />
        <Splits path={path} />
      </main>
      <footer>
        debtmap {page.version} · {page.date}
      </footer>
      {open && <Detail row={open} />}
    </>
  );
}

const app = document.getElementById('app');
app?.replaceChildren();
if (app) render(<App />, app);
