import { textOf } from '../text/variables.js';
import type { Field } from './field.js';
import type { Action, Step } from './types.js';

export type ReadSteps = (field: Field) => Step[];

const DEFAULT_PARALLEL = 10;

export const ACTION_KEYS = ['shell', 'claude', 'agent', 'write_file', 'foreach', 'test'];

/** A command written as bare text. One word after a slash is a command of claude's, and a path is not. */
export const actionOfText = (text: string): Action =>
  /^\/[\w:-]+(?:\s|$)/.test(text) ? { kind: 'claude', prompt: text } : { kind: 'shell', command: text };

function readFile(field: Field): Action {
  const content = field.get('content');
  const isData = typeof content.value === 'object' && content.isSet;
  if (content.value === undefined) content.fail('a value is required');
  const mode = field
    .get('mode')
    .numeric('permissions such as "0644"', (value) =>
      /^[0-7]{3,4}$/.test(textOf(value)) ? parseInt(textOf(value), 8) : undefined,
    );
  return {
    kind: 'write_file',
    path: field.get('path').requiredText(),
    content: isData ? JSON.stringify(content.value) : (content.text() ?? ''),
    format: field.get('format').choice(['text', 'json', 'yaml']) ?? (isData ? 'json' : 'text'),
    createDirs: field.get('create_dirs').flag() ?? false,
    mode,
  };
}

function readLoop(input: Field, settings: Field, readSteps: ReadSteps): Action {
  const [body, parallel] = [settings.get('do'), settings.get('parallel')];
  if (!body.isSet) body.fail('foreach needs the steps to do');
  return {
    kind: 'foreach',
    input: Array.isArray(input.value) ? input.value : input.requiredText(),
    steps: readSteps(body),
    parallel: typeof parallel.value === 'boolean' ? (parallel.value ? DEFAULT_PARALLEL : 1) : (parallel.count(1) ?? 1),
    continueOnError: settings.get('continue_on_error').flag() ?? false,
    maxItems: settings.get('max_items').count(0),
  };
}

export function readAction(step: Field, key: string, readSteps: ReadSteps): Action {
  const field = step.get(key);
  switch (key) {
    case 'claude':
      return { kind: 'claude', prompt: field.requiredText() };
    case 'agent':
      return field.isTable
        ? field.table(() => ({
            kind: 'agent',
            prompt: field.get('prompt').requiredText(),
            command: field.get('command').text(),
          }))
        : { kind: 'agent', prompt: field.requiredText() };
    case 'write_file':
      return field.table(readFile);
    case 'foreach':
      return field.isTable
        ? field.table(() => readLoop(field.get('input', 'foreach', 'items'), field, readSteps))
        : readLoop(field, step, readSteps);
    default:
      return { kind: 'shell', command: field.requiredText() };
  }
}

export function describeAction(action: Action): string {
  const firstLine = (text: string): string =>
    text.trim().includes('\n') ? `${text.trim().split('\n')[0] ?? ''} ...` : text.trim();
  switch (action.kind) {
    case 'shell':
      return `shell: ${firstLine(action.command)}`;
    case 'claude':
    case 'agent':
      return `${action.kind}: ${firstLine(action.prompt)}`;
    case 'write_file':
      return `write_file: ${action.path}`;
    case 'foreach':
      return `foreach: ${typeof action.input === 'string' ? firstLine(action.input) : `${action.input.length} items`}`;
    case 'sequence':
      return action.steps.map(({ label }) => label).join(', then ');
  }
}

/** With no options. */
export const plainStep = (action: Action): Step => ({
  action,
  label: describeAction(action),
  env: {},
  clearEnv: false,
  captures: [],
  outputs: {},
  commitRequired: false,
  isScratch: false,
  autoCommit: false,
  allowFailure: false,
  onSuccess: [],
  onExitCode: {},
});

/** The commands that a mapping holds, directly or under `commands`. */
export const commandsIn = (field: Field, readSteps: ReadSteps): Step[] => [
  ...ACTION_KEYS.filter((key) => key !== 'test' && field.has(key)).map((key) =>
    plainStep(readAction(field, key, readSteps)),
  ),
  ...readSteps(field.get('commands')),
];
