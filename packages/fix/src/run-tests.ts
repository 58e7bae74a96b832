// Runs the user's commands, and reads the coverage that they leave.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { applyCoverage } from '@debtmap/coverage';
import {
  withInputs,
  withoutContextProviders,
  type AnalyzeOptions,
  type GateOptions,
  type Project,
} from '@debtmap/engine/internal';
import { InputError } from '@debtmap/model';
import { onExit } from '@debtmap/support';
import type { Problem, Proof } from './proof/proof.js';
import { reachByCoverage, reachByGraph, type TestReach } from './proof/test-reach.js';

const OUTPUT_KEPT = 3000;

/** `failure` starts the message. */
export async function failureOf(command: string, failure: string, { cwd, signal }: GateOptions): Promise<Problem[]> {
  const child = spawn(command, { shell: true, cwd, signal, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text: string) => (output = (output + text).slice(-2 * OUTPUT_KEPT)));
  const [code] = (await once(child, 'close').finally(onExit(() => child.kill()))) as [number | null];
  // From the start of a line, so that a secret is whole and can be masked.
  const end = output.length > OUTPUT_KEPT ? output.slice(-OUTPUT_KEPT).replace(/^.*\n?/, '') : output;
  return code === 0 ? [] : [{ kind: 'tests_failed', message: `${failure}: ${command}\n${end}`.trim() }];
}

export type CoverageOptions = GateOptions & Pick<AnalyzeOptions, 'coverage'>;

/** A file's time may lag the clock by a tick. */
const CLOCK_SLACK_MS = 20;

/** By coverage, if every report was written after the change. One that is only found must come from the tests' own run. */
export async function reachOfTests(
  proof: Proof,
  project: Project,
  options: CoverageOptions,
  testsStarted = 0,
): Promise<TestReach> {
  const timeOf = (file: string): number => statSync(join(project.root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const edited = Math.max(...proof.change.newFiles.map(({ path }) => timeOf(path)));
  const earliest = Math.max(edited, options.coverage ? 0 : testsStarted - CLOCK_SLACK_MS);
  const coverage = await withInputs({ ...withoutContextProviders(project), coverage: options.coverage }, (inputs) =>
    Promise.resolve(inputs.coverage),
  ).catch((error: unknown) => {
    // The settings may name a report that these tests do not write.
    if (options.coverage || !(error instanceof InputError)) throw error;
  });
  if (!coverage?.reports.every(({ file }) => timeOf(file) >= earliest)) return reachByGraph(proof);
  const files = applyCoverage(proof.now.analysis.graph.results, coverage).flatMap(({ facts }) => facts ?? []);
  return reachByCoverage(proof, files) ?? reachByGraph(proof);
}
