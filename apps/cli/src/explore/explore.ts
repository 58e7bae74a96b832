import { join } from 'node:path';
import type { Key } from 'node:readline';
import { renderPrompt, renderResult, type DebtItem, type ProjectGraph, type TerminalOptions } from '@debtmap/core';
import { Browser } from './browser.js';
import { copy, edit } from './editor-and-clipboard.js';
import { Terminal } from './terminal.js';

class Explorer {
  readonly terminal: Terminal;
  private readonly browser: Browser;

  constructor(
    private readonly graph: ProjectGraph,
    private readonly view: TerminalOptions,
    private readonly end: (error?: unknown) => void,
  ) {
    this.browser = new Browser(graph.report, !!view.color && !view.plain);
    // In turn, since keys may come faster than an item opens.
    let last = Promise.resolve();
    this.terminal = new Terminal(
      (columns, rows) => this.browser.frame(columns, rows),
      (key) => {
        last = last.then(() => this.handle(key)).then(() => this.terminal.draw(), end);
      },
    );
  }

  private async handle(key: Key): Promise<void> {
    const { browser, terminal } = this;
    const name = (/^[ -~]$/.test(key.sequence ?? '') ? key.sequence : key.name) ?? '';
    browser.status = '';
    if (key.ctrl && name === 'z' && process.platform !== 'win32') {
      terminal.leave();
      process.kill(process.pid, 'SIGTSTP');
      terminal.enter();
    } else if (key.ctrl ? name === 'c' || name === 'd' : name === 'q' && !browser.isSearching) this.end();
    else if (browser.isSearching) browser.type(key);
    else if (browser.chosen) await this.act(name, browser.chosen);
    else browser.press(name);
  }

  private async act(name: string, item: DebtItem): Promise<void> {
    const { browser, terminal, graph } = this;
    if (['return', 'enter', 'right', 'l'].includes(name)) {
      const breakdown = await graph.explain(item.id);
      browser.open((width) => renderResult('explain', breakdown, { ...this.view, width, verbose: true }).split('\n'));
    } else if (name === 'c') browser.status = copy(renderPrompt(item));
    else if (name === 'e') {
      terminal.leave();
      const file = join(graph.report.metadata.project_root, item.location.file);
      browser.status = edit(file, item.findings[0]?.line ?? item.location.line) ?? '';
      terminal.enter();
    } else browser.press(name);
  }
}

export async function explore(graph: ProjectGraph, view: TerminalOptions): Promise<void> {
  let terminal: Terminal | undefined;
  const failure = await new Promise<unknown>((end) => {
    terminal = new Explorer(graph, view, end).terminal;
    terminal.enter();
  });
  terminal?.leave();
  if (failure instanceof Error) throw failure;
}
