import { rulesFor } from '../../built-in.js';
import type { Example } from '../../rule.js';
import { decoratorNames } from '../../syntax/nodes.js';
import type { LanguageTraits } from '../language.js';
import { LINTERS } from './linters.js';
import { modulesDeclaredIn } from './modules.js';
import { bareUnreachable } from './rules/bare-unreachable.js';
import { detachedTask } from './rules/detached-task.js';
import { discardedOk } from './rules/discarded-ok.js';
import { discardedResult } from './rules/discarded-result.js';
import { droppedFuture } from './rules/dropped-future.js';
import { ifLetOk } from './rules/if-let-ok.js';
import { ignoredErrArm } from './rules/ignored-err-arm.js';
import { ignoredSelectBranch } from './rules/ignored-select-branch.js';
import { ioWithoutContext } from './rules/io-without-context.js';
import { panic } from './rules/panic.js';
import { replacedError } from './rules/replaced-error.js';
import { silentDefault } from './rules/silent-default.js';
import { silentTaskPanic } from './rules/silent-task-panic.js';
import { stringifiedError } from './rules/stringified-error.js';
import { unfinishedCode } from './rules/unfinished-code.js';
import { untypedError } from './rules/untyped-error.js';
import { unwrap } from './rules/unwrap.js';
import { vagueExpect } from './rules/vague-expect.js';
import { SPLITTING } from './splitting.js';

const example = (text: string): Example => ({ 'src/lib.rs': text });

export const RUST: LanguageTraits = {
  rules: rulesFor(['rust'], example, [
    bareUnreachable,
    detachedTask,
    discardedOk,
    discardedResult,
    droppedFuture,
    ifLetOk,
    ignoredErrArm,
    ignoredSelectBranch,
    ioWithoutContext,
    panic,
    replacedError,
    silentDefault,
    silentTaskPanic,
    stringifiedError,
    unfinishedCode,
    untypedError,
    unwrap,
    vagueExpect,
  ]),
  example,
  linters: LINTERS,
  modulesDeclaredIn,
  godObjectLimits: { max_methods: 20, max_fields: 15, max_traits: 5, max_lines: 1000, max_complexity: 200 },
  splitting: SPLITTING,
  hasPassiveDecorators: true,
  blockingCalls:
    /^(?:std\.(?:fs\.(?:read\w*|write|copy|File\.(?:open|create))|thread\.sleep|net\.TcpStream\.connect)|thread\.sleep|reqwest\.blocking\.get)$/,
  roundTrips:
    /(?:^|\.)(?:fs\.(?:read|read_to_string|write)|File\.(?:open|create)|reqwest\.(?:blocking\.)?get|sqlx\.query\w*)$/,
  names: {
    sleeps: /^(?:(?:std\.)?thread|tokio\.time)\.sleep$/,
    fakeClock: /start_paused|time::pause/,
    constructors: /^new$/,
  },
  isTestCase: (node) => decoratorNames(node).some((name) => /(?:^|\.)test$/.test(name)),
  isAmongTests: ({ start }, { path, tree }) => path.includes('test') || start > tree.text.indexOf('cfg(test)'),
};
