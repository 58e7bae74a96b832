import { parseSync, rawTransferSupported, type ParseResult, type ParserOptions } from 'oxc-parser';

/** Plain JavaScript is read as JSX, which is a superset of it. */
export type Dialect = 'jsx' | 'ts' | 'tsx';

export type Parsed = Pick<ParseResult, 'program' | 'comments' | 'errors'>;

let usesRawTransfer = rawTransferSupported();

export function parseWithOxc(text: string, reading: ParserOptions): Parsed {
  const options: ParserOptions = { sourceType: 'unambiguous', preserveParens: false, ...reading };
  if (usesRawTransfer) {
    try {
      return parseSync('source', text, { ...options, rawTransfer: true });
    } catch {
      // Raw transfer is about three times as fast, but reserves gigabytes of address space, which `ulimit -v` denies.
      usesRawTransfer = false;
    }
  }
  const { program, comments, errors } = parseSync('source', text, options);
  return { program, comments, errors };
}
