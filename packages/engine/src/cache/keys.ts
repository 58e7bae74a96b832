import { createHash } from 'node:crypto';
import type { Rule } from '@debtmap/detectors';
import type { Config } from '@debtmap/model/internal';
import { originsOf } from '../plugins.js';
import { KEY_BYTES } from './pack.js';

/** A hash of the product's source, which the build fills in. */
declare const BUILD_ID: string | undefined;

/** Source that is run unbuilt can change at any time, so what it caches serves one process. */
const build = typeof BUILD_ID === 'string' ? BUILD_ID : `${process.pid} ${performance.timeOrigin}`;

/** What one build of debtmap, on one engine, makes of these inputs. */
export const keyOf = (inputs: unknown, content: Uint8Array | string = ''): string =>
  createHash('sha256')
    .update(JSON.stringify([build, process.versions.v8, inputs]))
    .update(content)
    .digest()
    .toString('hex', 0, KEY_BYTES);

/** Without those that bear only on how the work is shared out, or on what is done with the ranking. */
export const settingsKeyOf = (
  { parallel, analysis, context, check, fix, thresholds, ...rest }: Config,
  rules: readonly Rule[] = [],
): string => keyOf([{ ...rest, thresholds: { ...thresholds, validation: {} } }, rules.length > 0 && originsOf(rules)]);
