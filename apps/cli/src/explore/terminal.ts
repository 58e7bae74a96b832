// The terminal in full-screen mode, and as it was found on every way out.
import { emitKeypressEvents, type Key } from 'node:readline';

/** The alternate screen, no cursor, and no wrapping, so that the terminal itself cuts a long line. */
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l';
const LEAVE = '\x1b[0m\x1b[?7h\x1b[?25h\x1b[?1049l';
const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGQUIT: 131, SIGTERM: 143 };

export class Terminal {
  private isActive = false;
  private readonly frameOf: (columns: number, rows: number) => string[];

  constructor(frameOf: (columns: number, rows: number) => string[], onKey: (key: Key) => void) {
    this.frameOf = frameOf;
    emitKeypressEvents(process.stdin);
    process.stdin.on('keypress', (_: unknown, key: Key) => onKey(key));
    process.stdout.on('resize', () => this.draw());
    process.on('exit', () => this.leave());
    process.on('SIGCONT', () => this.enter());
    for (const [signal, code] of Object.entries(SIGNALS)) process.on(signal, () => process.exit(code));
  }

  enter(): void {
    this.isActive = true;
    process.stdin.setRawMode(true).resume();
    process.stdout.write(ENTER);
    this.draw();
  }

  leave(): void {
    if (!this.isActive) return;
    this.isActive = false;
    process.stdout.write(LEAVE);
    process.stdin.setRawMode(false).pause();
  }

  draw(): void {
    if (!this.isActive) return;
    const { columns, rows } = process.stdout;
    const lines = this.frameOf(columns || 80, rows || 24).slice(0, rows || 24);
    process.stdout.write(lines.map((line, index) => `\x1b[${index + 1};1H\x1b[2K${line}\x1b[0m`).join(''));
  }
}
