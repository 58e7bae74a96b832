// What a path in a tool's input means, and how much of it was analyzed. Code that was not analyzed must not read as clean.
import { existsSync, realpathSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { InputError, isAnalysisGap, languagesOf, type Diagnostic, type Report } from '@debtmap/core';
import { isWithin, relativePath } from '@debtmap/support';

const MAX_LISTED = 5;

/** Both are from the root, which is the empty path. */
export const isIn = (file: string, folder: string): boolean =>
  folder === '' || `${file}/`.startsWith(`${folder.replace(/\/$/, '')}/`);

function list(entries: string[]): string {
  const more = entries.length > MAX_LISTED ? [`and ${entries.length - MAX_LISTED} more`] : [];
  return [...entries.slice(0, MAX_LISTED), ...more].map((entry) => `\n  ${entry}`).join('');
}

const gapsUnder = (diagnostics: Diagnostic[], path: string): string[] =>
  diagnostics
    .filter(({ kind, file }) => isAnalysisGap({ kind }) && (isIn(file, path) || isIn(path, file)))
    .map(({ file, line, message }) => `${file}${line ? `:${line}` : ''}: ${message}`);

const unrankedIn = ({ unranked_files }: Report, path: string): string[] =>
  unranked_files
    .filter(({ file }) => isIn(file, path) || isIn(path, file))
    .map(({ file, reason }) => `${file} is ${reason}`);

/** Empty where all of it was seen. */
export function noteOnGaps({ diagnostics }: Pick<Report, 'diagnostics'>, path = ''): string {
  const gaps = gapsUnder(diagnostics, path);
  return gaps.length > 0 ? `Incomplete, because these could not be analyzed in full:${list(gaps)}` : '';
}

export function noteOnUnranked(report: Report, path: string): string {
  const unranked = unrankedIn(report, path);
  return unranked.length > 0 ? `Left out of the analysis:${list(unranked)}` : '';
}

/** From the root, with links followed. */
function locate({ metadata: { project_root: root } }: Report, written: string): string {
  const absolute = resolve(root, written);
  if (!existsSync(absolute) && isWithin(root, absolute)) throw new InputError(`${written} does not exist in ${root}`);
  const [top, real] = [realpathSync(root), existsSync(absolute) ? realpathSync(absolute) : absolute];
  if (!existsSync(real) || !isWithin(top, real)) throw new InputError(`${written} is not in the project, ${root}`);
  return relativePath(top, real);
}

/**
 * The path from the root. The report needs its `files`.
 * @throws {InputError} unless the path is or holds a file that was analyzed in full.
 */
export function analyzedPath(report: Report, written = ''): string {
  const path = locate(report, written);
  const left = new Set([...report.unranked_files, ...report.diagnostics.filter(isAnalysisGap)].map(({ file }) => file));
  if (report.files?.some(({ file }) => isIn(file, path) && !left.has(file))) return path;
  const reasons = [...gapsUnder(report.diagnostics, path), ...unrankedIn(report, path)];
  if (reasons.length === 0) reasons.push("It holds no source in a supported language, or lies in a tool's folder");
  throw new InputError(`${written || 'The project'} was not analyzed, so its debt is unknown:${list(reasons)}`);
}

/** Asks about a name, or about a file with a line or a name behind it, which is then given from the root. */
export async function askAbout<Answer>(
  report: Report,
  target: string,
  ask: (target: string) => Answer | Promise<Answer>,
): Promise<Answer> {
  const [, written = '', rest = ''] = /^((?:[a-z]:[\\/])?[^:]*)(.*)$/is.exec(target) ?? [];
  const isFile = languagesOf(written).length > 0 && existsSync(resolve(report.metadata.project_root, written));
  if (isAbsolute(written) || isFile) {
    // What calls a generated file is known, though its debt is not.
    const path = locate(report, written);
    const isLinked = report.files?.some(({ file, code_context }) => file === path && code_context === 'generated');
    return ask((isLinked && !noteOnGaps(report, path) ? path : analyzedPath(report, written)) + rest);
  }
  try {
    return await ask(target);
  } catch (error) {
    const note = noteOnGaps(report);
    throw error instanceof InputError && note ? new InputError(`${error.message}\n${note}`, { cause: error }) : error;
  }
}
