import { ConfigError } from '@debtmap/model/internal';
import { isNestedTooDeeply, MAX_DATA_DEPTH } from '@debtmap/parser/internal';
import { reasonOf } from '@debtmap/support';
import { parse, TomlError } from 'smol-toml';
import { MEBIBYTE, readTextFile } from '../read-file.js';
import type { ConfigLayer } from './validate.js';

export const CONFIG_FILE_NAME = '.debtmap.toml';

function describeSyntaxError({ message, codeblock }: TomlError): string {
  const hint = codeblock.includes('\u00a0') ? '. There is a no-break space here' : '';
  return (message.split('\n')[0] ?? '') + hint;
}

export function readConfigFile(file: string): ConfigLayer {
  try {
    const { text, isLegacy } = readTextFile(file, MEBIBYTE);
    const values = parse(text);
    if (isNestedTooDeeply(values)) throw new Error(`it is nested over ${MAX_DATA_DEPTH} levels deep`);
    // A comment may be in any encoding.
    const mayBeMisread = isLegacy && /\P{ASCII}/u.test(JSON.stringify(values));
    const notice = mayBeMisread ? 'It is not UTF-8, so it is read as Windows-1252' : undefined;
    return { source: file, values, notice };
  } catch (error) {
    const isSyntax = error instanceof TomlError;
    const source = isSyntax ? `${file}:${error.line}:${error.column}` : file;
    const message = isSyntax ? describeSyntaxError(error) : `cannot be read: ${reasonOf(error)}`;
    throw new ConfigError([{ source, key: '', message }]);
  }
}
