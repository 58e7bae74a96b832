import { createHash } from 'node:crypto';
import type { Report } from '@debtmap/model';
import { printable, printableJson } from '@debtmap/support';
import { detailOf, pageOf } from './page-data.js';
import { withoutCode } from './without-code.js';

/** With no `<` in it, nothing can end its element. */
const embedded = (value: unknown): string => printableJson(value).replaceAll('<', '\\u003c');

function* chunksOf(report: Report, script: string, style: string): Generator<string> {
  const page = pageOf(report);
  const policy = `default-src 'none'; script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'; style-src 'unsafe-inline'; img-src data:`;
  yield `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Debt in ${printable(page.project).replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
<div id="app"><noscript>This report needs JavaScript.</noscript></div>
<script type="application/json" id="page">${embedded(page)}</script>
<script type="application/x-ndjson" id="details">`;
  for (const item of report.items) yield `${embedded(detailOf(item))}\n`;
  yield `</script>\n<script>${script}</script>\n</html>\n`;
}

/**
 * One page that works offline, in pieces. It shows most for a report made with `includeSource`, `includeFiles` and
 * `includeModules`. `source: false` leaves out the code, also where the advice quotes it.
 */
export async function renderHtml(
  report: Report,
  { source = true }: { source?: boolean } = {},
): Promise<Iterable<string>> {
  const { script, style } = await import('@debtmap/dashboard');
  return chunksOf(source ? report : withoutCode(report), script, style);
}
