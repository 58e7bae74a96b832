import type { BuiltInRule } from '../built-in.js';
import { TRAITS } from '../languages/index.js';
import { lostCause } from './errors/lost-cause.js';
import { missingAwait } from './errors/missing-await.js';
import { blockingInAsync } from './performance/blocking-in-async.js';
import { ioInNestedLoop } from './performance/io-in-nested-loop.js';
import { searchInNestedLoop } from './performance/search-in-nested-loop.js';
import { unclosedResource } from './performance/unclosed-resource.js';
import { complexity } from './project/complexity.js';
import { deadCode } from './project/dead-code.js';
import { duplication } from './project/duplication.js';
import { godObject } from './project/god-object.js';
import { importCycle } from './project/import-cycle.js';
import { deepNesting } from './smells/deep-nesting.js';
import { featureEnvy } from './smells/feature-envy.js';
import { longFile } from './smells/long-file.js';
import { longFunction } from './smells/long-function.js';
import { longParameterList } from './smells/long-parameter-list.js';
import { fixme, hack, todo } from './smells/markers.js';
import { primitiveObsession } from './smells/primitive-obsession.js';
import { uncheckedCode } from './smells/unchecked-code.js';
import { ineffectiveAssertion } from './tests/ineffective-assertion.js';
import { sleepInTest } from './tests/sleep-in-test.js';
import { tangledTest } from './tests/tangled-test.js';
import { testWithoutAssertion } from './tests/test-without-assertion.js';
import { testingGap } from './tests/testing-gap.js';

/** In the order in which they run and are listed. */
export const BUILT_IN_RULES: readonly BuiltInRule[] = [
  ...[complexity, godObject, deadCode],
  ...new Set(Object.values(TRAITS).flatMap(({ rules }) => rules)),
  ...[lostCause, missingAwait],
  ...[deepNesting, featureEnvy, fixme, hack, longFile, longFunction, longParameterList, primitiveObsession, todo],
  uncheckedCode,
  ...[duplication, importCycle],
  ...[blockingInAsync, ioInNestedLoop, searchInNestedLoop, unclosedResource],
  ...[ineffectiveAssertion, sleepInTest, tangledTest, testWithoutAssertion, testingGap],
];
