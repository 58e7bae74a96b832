import type { BuiltInRule } from '../built-in.js';
import { lostCause } from './errors/lost-cause.js';
import { missingAwait } from './errors/missing-await.js';
import { droppedError } from './go/dropped-error.js';
import { emptyErrorBranch } from './go/empty-error-branch.js';
import { libraryPanic } from './go/library-panic.js';
import { unwrappedError } from './go/unwrapped-error.js';
import { asyncForEach } from './javascript/async-for-each.js';
import { floatingPromise } from './javascript/floating-promise.js';
import { swallowedError } from './javascript/swallowed-error.js';
import { unhandledChain } from './javascript/unhandled-chain.js';
import { blockingInAsync } from './performance/blocking-in-async.js';
import { ioInNestedLoop } from './performance/io-in-nested-loop.js';
import { searchInNestedLoop } from './performance/search-in-nested-loop.js';
import { unclosedResource } from './performance/unclosed-resource.js';
import { complexity } from './project/complexity.js';
import { deadCode } from './project/dead-code.js';
import { duplication } from './project/duplication.js';
import { godObject } from './project/god-object.js';
import { importCycle } from './project/import-cycle.js';
import { bareExcept } from './python/bare-except.js';
import { broadExcept } from './python/broad-except.js';
import { silentExcept } from './python/silent-except.js';
import { suppressedException } from './python/suppressed-exception.js';
import { unawaitedCoroutine } from './python/unawaited-coroutine.js';
import { uncaughtException } from './python/uncaught-exception.js';
import { bareUnreachable } from './rust/bare-unreachable.js';
import { detachedTask } from './rust/detached-task.js';
import { discardedOk } from './rust/discarded-ok.js';
import { discardedResult } from './rust/discarded-result.js';
import { droppedFuture } from './rust/dropped-future.js';
import { ifLetOk } from './rust/if-let-ok.js';
import { ignoredErrArm } from './rust/ignored-err-arm.js';
import { ignoredSelectBranch } from './rust/ignored-select-branch.js';
import { ioWithoutContext } from './rust/io-without-context.js';
import { panic } from './rust/panic.js';
import { replacedError } from './rust/replaced-error.js';
import { silentDefault } from './rust/silent-default.js';
import { silentTaskPanic } from './rust/silent-task-panic.js';
import { stringifiedError } from './rust/stringified-error.js';
import { unfinishedCode } from './rust/unfinished-code.js';
import { untypedError } from './rust/untyped-error.js';
import { unwrap } from './rust/unwrap.js';
import { vagueExpect } from './rust/vague-expect.js';
import { deepNesting } from './smells/deep-nesting.js';
import { featureEnvy } from './smells/feature-envy.js';
import { fixme } from './smells/fixme.js';
import { hack } from './smells/hack.js';
import { longFile } from './smells/long-file.js';
import { longFunction } from './smells/long-function.js';
import { longParameterList } from './smells/long-parameter-list.js';
import { primitiveObsession } from './smells/primitive-obsession.js';
import { todo } from './smells/todo.js';
import { sleepInTest } from './tests/sleep-in-test.js';
import { tangledTest } from './tests/tangled-test.js';
import { testWithoutAssertion } from './tests/test-without-assertion.js';
import { testingGap } from './tests/testing-gap.js';

export const BUILT_IN_RULES: readonly BuiltInRule[] = [
  ...[complexity, godObject, deadCode],
  ...[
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
  ],
  ...[bareExcept, broadExcept, silentExcept, suppressedException, unawaitedCoroutine, uncaughtException],
  ...[asyncForEach, floatingPromise, swallowedError, unhandledChain],
  ...[droppedError, emptyErrorBranch, libraryPanic, unwrappedError],
  ...[lostCause, missingAwait],
  ...[deepNesting, featureEnvy, fixme, hack, longFile, longFunction, longParameterList, primitiveObsession, todo],
  ...[duplication, importCycle],
  ...[blockingInAsync, ioInNestedLoop, searchInNestedLoop, unclosedResource],
  ...[sleepInTest, tangledTest, testWithoutAssertion, testingGap],
];
