// Small pieces that every section uses.
import type { ComponentChildren, RefObject, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { PageRow } from './page.js';
import { linkTo } from './route.js';

export const number = (value: number): string => Math.round(value).toLocaleString('en');
export const counted = (count: number, noun: string): string => `${number(count)} ${noun}${count === 1 ? '' : 's'}`;
export const percent = (share: number): string => `${Math.floor(share * 100)}%`;

/** Rounded down, so that the figure never lies in a higher band than the item. */
export const scoreText = (score: number): string =>
  score < 10 ? (Math.floor(score * 10) / 10).toFixed(1) : String(Math.floor(score));

export const Badge = ({ row }: { row: PageRow }): VNode => (
  <span class={`badge ${row.priority}`}>
    <b>{scoreText(row.score)}</b> {row.priority}
  </span>
);

/** Advice puts code between backticks. */
export const Prose = ({ text }: { text: string }): VNode => (
  <>{text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? <code>{part}</code> : part))}</>
);

export const Section = ({
  id,
  title,
  hint,
  children,
}: {
  id: string;
  title: string;
  hint?: ComponentChildren;
  children: ComponentChildren;
}): VNode => (
  <section id={`section-${id}`} aria-label={title} tabIndex={-1}>
    <header>
      <h2>{title}</h2>
      {hint && <p class="hint">{hint}</p>}
    </header>
    {children}
  </section>
);

export function Crumbs({ root, path }: { root: string; path: string }): VNode {
  const parts = path ? path.split('/') : [];
  return (
    <nav class="crumbs" aria-label="Folder">
      {[root, ...parts].map((name, depth) =>
        depth === parts.length ? <b>{name}</b> : <a href={linkTo({ path: parts.slice(0, depth).join('/') })}>{name}</a>,
      )}
    </nav>
  );
}

/** Shows the first few entries, and more on request. */
export function Some<Entry>({
  all,
  first,
  render,
}: {
  all: Entry[];
  first: number;
  render: (shown: Entry[]) => VNode;
}): VNode {
  const [count, setCount] = useState(first);
  return (
    <>
      {render(all.slice(0, count))}
      {count < all.length && (
        <button class="more" onClick={() => setCount(count * 4)}>
          Show more ({number(all.length - count)} left)
        </button>
      )}
    </>
  );
}

export function useWidth(): [RefObject<HTMLDivElement>, number] {
  const element = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const measure = (): void => setWidth(element.current?.clientWidth ?? 0);
    measure();
    addEventListener('resize', measure);
    return () => removeEventListener('resize', measure);
  }, []);
  return [element, width];
}
