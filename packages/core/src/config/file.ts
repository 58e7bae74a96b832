import { readFileSync } from 'node:fs';
import { decodeText } from '@debtmap/parser';
import { parse, TomlError } from 'smol-toml';
import { ConfigError, reasonOf } from '../errors.js';
import type { ConfigLayer } from './validate.js';

export const CONFIG_FILE_NAME = '.debtmap.toml';

function readText(file: string): string {
  const text = decodeText(readFileSync(file));
  if (text === null) throw new Error('it is not a text file');
  return text.replace(/\r\n?/g, '\n');
}

export function readConfigFile(file: string): ConfigLayer {
  try {
    return { source: file, values: parse(readText(file)) };
  } catch (error) {
    const isSyntax = error instanceof TomlError;
    const source = isSyntax ? `${file}:${error.line}:${error.column}` : file;
    const message = isSyntax ? (error.message.split('\n')[0] ?? '') : `cannot be read: ${reasonOf(error)}`;
    throw new ConfigError([{ source, key: '', message }]);
  }
}
