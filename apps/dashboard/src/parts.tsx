// Small pieces that every section uses.
import type { ComponentChildren, RefObject, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { PageRow } from './page.js';
import { linkTo } from './route.js';

export const number = (value: number): string => Math.round(value).toLocaleString('en');
export const amount = (count: number, noun: string): string => `${number(count)} ${noun}${count === 1 ? '' : 's'}`;
export const percent = (share: number): string => `${Math.floor(share * 100 + 1e-9)}%`;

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

interface SectionProps {
  id: string;
  title: string;
  hint?: ComponentChildren;
  children: ComponentChildren;
}

export const Section = ({ id, title, hint, children }: SectionProps): VNode => (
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

/** A list of names, each a link if it has one. */
export const Chips = ({ title, links }: { title: string; links: [name: string, href?: string][] }): VNode => (
  <div>
    <h3>{title}</h3>
    <p class="chips">
      {links.map(([name, href]) =>
        href ? (
          <a href={href}>
            <code>{name}</code>
          </a>
        ) : (
          <code>{name}</code>
        ),
      )}
    </p>
  </div>
);

export const LegendKey = ({ of, label }: { of: string; label: string }): VNode => (
  <span>
    <i class={of} /> {label}
  </span>
);

interface ExpandableProps<Entry> {
  entries: Entry[];
  first: number;
  /** A `ul`, or a `div` of two columns. */
  as: 'ul' | 'div';
  render: (entry: Entry) => VNode;
}

/** Shows the first few entries, and more on request. */
export function Expandable<Entry>({ entries, first, as: Tag, render }: ExpandableProps<Entry>): VNode {
  const [count, setCount] = useState(first);
  return (
    <>
      <Tag class={Tag === 'ul' ? 'plain' : 'pair'}>{entries.slice(0, count).map(render)}</Tag>
      {count < entries.length && (
        <button class="more" onClick={() => setCount(count * 4)}>
          Show more ({number(entries.length - count)} left)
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
