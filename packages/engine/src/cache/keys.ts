import { createHash } from 'node:crypto';
import type { Rule } from '@debtmap/detectors';
import type { Config } from '@debtmap/model/internal';
import { originsOf } from '../plugins.js';
import { KEY_BYTES } from './pack.js';

/** A hash of the product's source, which the build fills in. */
declare const BUILD_ID: string | undefined;

/** Source that is run unbuilt can change at any time, so what it caches serves one process. */
const build = typeof BUILD_ID === 'string' ? BUILD_ID : `${process.pid} ${performance.timeOrigin}`;

/** A cache key for these inputs, which is valid for one build of debtmap and one version of V8. */
export const keyOf = (inputs: unknown, content: Uint8Array | string = ''): string =>
  createHash('sha256')
    .update(JSON.stringify([build, process.versions.v8, inputs]))
    .update(content)
    .digest()
    .toString('hex', 0, KEY_BYTES);

/** Leaves out the settings that cannot change a file's result, such as those of threads and gates. */
export const settingsKeyOf = (
  { parallel, analysis, context, check, fix, thresholds, ...rest }: Config,
  rules: readonly Rule[] = [],
): string => keyOf([{ ...rest, thresholds: { ...thresholds, validation: {} } }, rules.length > 0 && originsOf(rules)]);
