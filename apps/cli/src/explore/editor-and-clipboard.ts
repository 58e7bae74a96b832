import { spawnSync } from 'node:child_process';

/** These take `file:line`. The rest take `+line file`. */
const TAKES_PLACE = /\b(?:code|codium|cursor|subl|zed|hx)\b/;
const NEEDS_GOTO = /\b(?:code|codium|cursor)\b/;

/** Returns what went wrong, if anything. */
export function edit(file: string, line: number): string | undefined {
  const editor = [process.env.VISUAL, process.env.EDITOR].find(Boolean);
  if (!editor) return 'Set $EDITOR to open items';
  const args = TAKES_PLACE.test(editor)
    ? [...(NEEDS_GOTO.test(editor) ? ['--goto'] : []), `${file}:${line}`]
    : [`+${line}`, file];
  // As for git, the variable is a shell command. The file is an argument to it, and never part of it.
  const { status, error } = spawnSync('sh', ['-c', `${editor} "$@"`, 'sh', ...args], { stdio: 'inherit' });
  return status === 0 ? undefined : `${editor} failed: ${error?.message ?? `exit code ${status ?? 'unknown'}`}`;
}

const COPIERS = [['pbcopy'], ['wl-copy'], ['xclip', '-selection', 'clipboard'], ['clip.exe']];

/** Returns what to tell the user. */
export function copy(text: string): string {
  const isCopied = COPIERS.some(
    ([program = '', ...args]) =>
      spawnSync(program, args, { input: text, stdio: ['pipe', 'ignore', 'ignore'], timeout: 2000 }).status === 0,
  );
  if (isCopied) return 'Copied the prompt';
  process.stdout.write(`\x1b]52;c;${Buffer.from(text).toString('base64')}\x07`);
  return "Sent the prompt to the terminal's clipboard";
}
