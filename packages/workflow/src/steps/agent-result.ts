// The JSON with which `claude --print` ends. Another agent's command may print it too.
import { isTable } from '@debtmap/support';
import { parseJson } from '../json.js';
import { validationFailed } from '../errors.js';
import { fieldOf, textOf } from '../text/variables.js';
import type { Context, StepOutcome } from './context.js';

const EDITING_TOOLS = new Set(['Edit', 'MultiEdit', 'NotebookEdit', 'Write']);

const isResult = (message: unknown): boolean =>
  isTable(message) && (message.type === 'result' || 'permission_denials' in message);

/** The output may be one message, a list of them, or one on each line. */
export function resultIn(stdout: string): unknown {
  const whole = parseJson(stdout);
  return (whole ? [whole] : stdout.split('\n').map(parseJson)).flat().findLast(isResult);
}

/**
 * The agent exits with 0 though it was not allowed to do its work. A denied edit fails the step. Any other denied tool is
 * a warning, since an agent often tries a command and then does well without it. `setting` is where its flags go.
 */
export function judgeResult(
  result: unknown,
  outcome: StepOutcome,
  setting: string,
  { emit, outer }: Context,
): StepOutcome {
  const denials = fieldOf(result, 'permission_denials');
  const tools = [...new Set((Array.isArray(denials) ? denials : []).map((each) => textOf(fieldOf(each, 'tool_name'))))];
  const label = outer.at(-1)?.label ?? 'The agent';
  const denied = `${label} was denied permission to use ${tools.join(', ')}`;
  const cure = `To allow edits, add "--permission-mode acceptEdits" to ${setting}, and check claude's deny rules`;
  if (tools.some((tool) => EDITING_TOOLS.has(tool)))
    throw validationFailed(label, `${denied}. ${cure}`, { json_log_location: outcome.log });
  if (tools.length > 0) emit('warning', { message: `${denied}. To allow that, add "--allowedTools" to ${setting}` });
  return { ...outcome, code: outcome.code || Number(fieldOf(result, 'is_error') === true) };
}
