// Small facts that a dialect passes to its ecosystem, such as the folders that a setup.py declares.
// They travel among the names of the file's table, behind a character that starts no name.
import type { SymbolTable } from '@debtmap/model/internal';

export type NoteKind =
  | 'package folder'
  | 'shipped module'
  | 'import path'
  | 'doc test'
  | 'embedded'
  | 'mention'
  | 'pasted name'
  | 'method by name';

export const noteText = (kind: NoteKind, value: string): string => `\0${kind}\0${value}`;

export function notesOn({ names }: SymbolTable, kind: NoteKind): string[] {
  const prefix = noteText(kind, '');
  return names.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
}
