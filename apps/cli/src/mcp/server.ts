import { once } from 'node:events';
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { DebtmapError, loadConfig, openSession, version } from '@debtmap/core';
import { McpServer, type CallToolResult } from '@modelcontextprotocol/server';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import * as z from 'zod';
import { warn } from '../output.js';
import { toSdkOptions } from '../run-analysis.js';
import type { SharedFlags } from '../shared-flags.js';
import { UsageError } from '../usage-error.js';
import { TOOLS, type Tool, type Workspace } from './tools.js';

const PAGE_SIZES = { items: 10, lines: 200 };

const pagingFor = ({ unit }: Tool): z.ZodObject<{ offset: z.ZodDefault<z.ZodInt>; limit: z.ZodDefault<z.ZodInt> }> =>
  z.object({
    offset: z.int().min(0).default(0).describe(`The ${unit} to skip.`),
    limit: z
      .int()
      .min(1)
      .max(PAGE_SIZES[unit] * 10)
      .default(PAGE_SIZES[unit]),
  });

async function answer(tool: Tool, input: unknown, workspace: Workspace): Promise<CallToolResult> {
  const { offset, limit } = pagingFor(tool).parse(input);
  try {
    const { notes = [], entries } = await tool.run(input, workspace);
    const shown = entries.slice(offset, offset + limit);
    const end = offset + shown.length;
    const count = `${shown.length} of ${entries.length} ${tool.unit}.${end < entries.length ? ` For more, use offset ${end}.` : ''}`;
    const lines = [...notes, ...shown, (tool.unit === 'items' || shown.length < entries.length) && count];
    return { content: [{ type: 'text', text: lines.filter(Boolean).join('\n') }] };
  } catch (error) {
    if (!(error instanceof DebtmapError)) throw error;
    return { content: [{ type: 'text', text: error.message }], isError: true };
  }
}

function serverFor(workspace: Workspace): McpServer {
  const server = new McpServer({ name: 'debtmap', version });
  for (const [name, tool] of Object.entries(TOOLS)) {
    const inputSchema = tool.input.extend(pagingFor(tool).shape).strict();
    const annotations = { readOnlyHint: true, openWorldHint: false };
    server.registerTool(name, { description: tool.description, inputSchema, annotations }, (input) =>
      answer(tool, input, workspace),
    );
  }
  return server;
}

/** Until the client closes its end. */
export async function serve(folder: string, flags: SharedFlags): Promise<void> {
  const shared = await toSdkOptions([resolve(folder)], flags, {});
  const options = {
    ...shared,
    cwd: resolve(folder),
    configFile: flags.config && resolve(flags.config),
    cacheDir: shared.cacheDir && resolve(shared.cacheDir),
    confined: true,
  };
  // A bad folder or config should stop the start, and not each call.
  warn(loadConfig(options).warnings);
  if (!statSync(folder).isDirectory()) throw new UsageError(`${folder} is no folder`);
  const session = openSession({ ...options, includeFiles: true });
  const handle = serveStdio(() =>
    serverFor({ graph: async () => (await session.refresh()).graph, gateOptions: options }),
  );
  await once(process.stdin, 'end');
  await handle.close();
}
