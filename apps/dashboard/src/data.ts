import type { Page, PageDetail, PageRow } from './page.js';

const textOf = (id: string): string => document.getElementById(id)?.textContent ?? '';

export const page = JSON.parse(textOf('page')) as Page;

export const rowsById = new Map(page.rows.map((row) => [row.id, row]));

let details: string[] | undefined;

export const detailOf = ({ rank }: PageRow): PageDetail =>
  JSON.parse((details ??= textOf('details').split('\n'))[rank - 1] ?? '') as PageDetail;

/** A folder's path has no closing slash, and the root's is empty. */
export const isIn = (path: string, file: string): boolean =>
  path === '' || file === path || file.startsWith(`${path}/`);
