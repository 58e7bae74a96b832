// Libraries ship as JavaScript, and projects copy those files in.
import type { SourceTree } from '@debtmap/model';

const HEADER_CHARACTERS = 6000;
const LONG = 1000;

/** Such as `/*! Name 1.2.3`. */
const VERSION_BANNER = /^\/\*![\s*]*[\w .-]+ v?\d+\.\d+\.\d+/m;
const LICENCE_BANNER = /^\s*\/\*(?:!|(?:(?!\*\/)[^])*@license\b)/;
const UMD_WRAPPER = /&&\s*define\.amd\b/;

/** A library that is written with such a wrapper keeps its source near the root, or in one of these. */
const OWN_SOURCE = /^(?:[^/]+\/)?[^/]+$|^(?:packages\/[^/]+\/)?(?:src|lib|js)\/|^packages\/[^/]+\/[^/]+$/;

export function isLibraryRelease({ text, lineStarts }: SourceTree, path: string): boolean {
  const header = text.slice(0, HEADER_CHARACTERS);
  if (lineStarts.length > LONG && VERSION_BANNER.test(header)) return true;
  return LICENCE_BANNER.test(header) && !OWN_SOURCE.test(path) && UMD_WRAPPER.test(text);
}
