// A class or a file as the pieces that could move, with all that ties each to the others.
import type { SourceTree, Span } from '@debtmap/model';
import type { Splitting } from '../../languages/language.js';

export type TextReader = (path: string) => string | undefined;

/** A method, or all that declares one top-level name: a type comes with its methods. */
export interface Piece {
  name: string;
  kind: 'function' | 'method' | 'type' | 'value' | 'statement';
  file: string;
  /** Of code. */
  lines: number;
  /** It holds a function, and is not only data or a type. */
  hasLogic: boolean;
  isPublic: boolean;
  /** It has to stay, as a constructor or an overridden method does. */
  isFixed: boolean;
  /** What it needs at run time, what it names only as a type, and what needs it in either way. */
  uses: Set<Piece>;
  types: Set<Piece>;
  users: Set<Piece>;
  /** The variables that it assigns. */
  assigns: Set<Piece>;
  /** The fields of its own object that it uses, and those of them that it changes. */
  fields: Set<string>;
  changes: Set<string>;
  /** All that it names after a dot, on any object. */
  memberNames: Set<string>;
  /** The methods that it calls and that its class does not declare. */
  inherited: Set<string>;
  /** It hands on its object or, if it is static, its class. */
  passes: 'object' | 'class' | null;
  /** It uses something from a file that imports its own. */
  importsCycle: boolean;
}

export interface Outline {
  kind: 'class' | 'file';
  name: string;
  path: string;
  text: string;
  splitting: Splitting;
  /** The methods of a class, or the declarations of a file. */
  pieces: Piece[];
  /** For a class, the declarations of its files, itself among them. */
  surroundings: Piece[];
  /** The fields that the class itself gives each object, and so can give away. */
  ownFields: Map<string, { isPublic: boolean }>;
  isUsedElsewhere: (name: string) => boolean;
}

export const newPiece = (name: string, kind: Piece['kind'], file: string): Piece => ({
  name,
  kind,
  file,
  lines: 0,
  hasLogic: kind === 'method',
  isPublic: false,
  isFixed: false,
  uses: new Set(),
  types: new Set(),
  users: new Set(),
  assigns: new Set(),
  fields: new Set(),
  changes: new Set(),
  memberNames: new Set(),
  inherited: new Set(),
  passes: null,
  importsCycle: false,
});

export function tie(user: Piece, used: Piece | undefined, as: 'uses' | 'types' = 'uses'): void {
  if (!used || used === user) return;
  user[as].add(used);
  used.users.add(user);
}

export const linesOf = (pieces: Iterable<Piece>): number => [...pieces].reduce((total, { lines }) => total + lines, 0);

export const namesOf = (pieces: Iterable<Piece>): string[] => [...pieces].map(({ name }) => name);

export const holds = ({ start, end }: Span, offset: number): boolean => start <= offset && offset < end;

export function codeLinesIn({ text, comments }: SourceTree, span: Span): number {
  let [code, from] = ['', span.start];
  for (const comment of comments.filter(({ start }) => holds(span, start))) {
    code += text.slice(from, comment.start);
    from = comment.end;
  }
  return (code + text.slice(from, span.end)).split('\n').filter((line) => line.trim()).length;
}
