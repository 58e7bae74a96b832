import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Action } from '../definition/types.js';
import { interpolateData } from '../text/structured.js';
import { interpolate, interpolatePath } from '../text/variables.js';
import { agent, claude, outputOf, shell } from './commands.js';
import { NOTHING, type Context, type Place, type StepOutcome } from './context.js';

type ActionOf<Kind> = Extract<Action, { kind: Kind }>;

function writeFile({ path, content, format, createDirs, mode }: ActionOf<'write_file'>, place: Place): StepOutcome {
  const file = resolve(place.cwd, interpolatePath(path, place));
  const text = format === 'text' ? interpolate(content, place) : interpolateData(content, format, place);
  if (createDirs) mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text, { mode });
  if (mode !== undefined) chmodSync(file, mode);
  return NOTHING;
}

export const linesOf = (text: string): string[] => text.split(/\r?\n/).filter((line) => line.trim());

async function forEach(action: ActionOf<'foreach'>, place: Place, context: Context): Promise<StepOutcome> {
  const { input, steps, parallel, continueOnError, maxItems } = action;
  const all =
    typeof input === 'string'
      ? linesOf(await outputOf(input, place, context))
      : input.map((each) => (typeof each === 'string' ? interpolate(each, place) : each));
  const queue = all.slice(0, maxItems).entries();
  const [outputs, errors] = [[] as string[], [] as unknown[]];
  const work = async (): Promise<void> => {
    for (const [index, item] of queue) {
      if (errors.length > 0 && !continueOnError) return;
      const variables = new Map(context.variables).set('item', item).set('index', index).set('total', all.length);
      await context.runSteps(steps, { ...context, variables }).then(
        ({ stdout }) => (outputs[index] = stdout),
        (error: unknown) => errors.push(error),
      );
    }
  };
  await Promise.all(Array.from({ length: Math.min(parallel, all.length) }, work));
  context.signal.throwIfAborted();
  if (errors.length > 0 && !continueOnError) throw errors[0];
  return { ...NOTHING, stdout: outputs.join('') };
}

export async function perform(action: Action, place: Place, context: Context): Promise<StepOutcome> {
  switch (action.kind) {
    case 'shell':
      return shell(action.command, place, context);
    case 'claude':
      return claude(action.prompt, place, context);
    case 'agent':
      return agent(action.prompt, action.command, place, context);
    case 'write_file':
      return writeFile(action, place);
    case 'foreach':
      return forEach(action, place, context);
    case 'sequence':
      return context.runSteps(action.steps, context);
  }
}
