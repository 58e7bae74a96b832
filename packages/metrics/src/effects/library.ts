import type { EffectKind, Language } from '@debtmap/model';
import { GO } from './languages/go.js';
import { JAVASCRIPT } from './languages/javascript.js';
import { PYTHON } from './languages/python.js';
import { RUST } from './languages/rust.js';
import type { Library } from './table.js';

export const LIBRARIES: Record<Language, Library> = {
  rust: RUST,
  python: PYTHON,
  javascript: JAVASCRIPT,
  typescript: JAVASCRIPT,
  go: GO,
};

const MAY_BLOCK: readonly EffectKind[] = ['file_io', 'network', 'database', 'process'];

/** Whether a call with this effect holds its thread. */
export const blocks = (library: Library, name: string, kind: EffectKind, isAwaited: boolean): boolean =>
  !isAwaited && library.blocking.test(name) && (MAY_BLOCK.includes(kind) || /sleep/i.test(name));
