// Small facts that a dialect passes to its ecosystem, such as the folders that a setup.py declares.
// They travel among the names of the file's table, behind a character that starts no name.
import type { SymbolTable } from '@debtmap/model/internal';

export type Topic =
  | 'package folder'
  | 'shipped module'
  | 'import path'
  | 'doc test'
  | 'embedded'
  | 'mention'
  | 'pasted name'
  | 'method by name';

export const noteText = (topic: Topic, value: string): string => `\0${topic}\0${value}`;

export function notesOn({ names }: SymbolTable, topic: Topic): string[] {
  const prefix = noteText(topic, '');
  return names.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
}
