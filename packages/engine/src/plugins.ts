// Rules that come from a file can be loaded again in a worker, and their results can be cached under its content.
import { createHash } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { defineRule, type Rule, type RuleDefinition } from '@debtmap/detectors';
import { InputError } from '@debtmap/model/internal';
import { languagesOf, parse, walk } from '@debtmap/parser';
import { attempt, reasonOf } from '@debtmap/support';

export interface RuleOrigin {
  file: string;
  index: number;
  /** Of the file, and of all that it loads by name. */
  hash: string;
}

const origins = new WeakMap<Rule, RuleOrigin>();
/** Node loads a file once, so a later edit is no part of its rules. */
const hashes = new Map<string, string>();

/** A plain object will do as a rule, so that a plugin need not import anything. */
export function defineRules(rules: readonly unknown[], source: string): Rule[] {
  try {
    return rules.map((rule) => defineRule(rule as RuleDefinition));
  } catch (error) {
    throw new InputError(`${source}: ${reasonOf(error)}`, { cause: error });
  }
}

/** Undefined if it is only a string, or a package with no entry for `require`. */
function locate(specifier: string, from: string): string | undefined {
  const file = specifier.startsWith('.') ? resolve(dirname(from), specifier) : '';
  return attempt(() => statSync(file).isFile()) ? file : attempt(() => createRequire(from).resolve(specifier));
}

/** Its imports, and the strings in it that are relative paths, such as that of a data file. */
async function specifiersIn(file: string): Promise<string[]> {
  const specifiers: string[] = [];
  walk((await parse(await readFile(file, 'utf8'), { path: file })).root, (node) => {
    if (node.kind === 'import') specifiers.push(...node.entries.map(({ source }) => source));
    if (node.kind === 'literal' && /^\.\.?\//.test(node.value)) specifiers.push(node.value);
  });
  return specifiers;
}

async function filesLoadedBy(file: string): Promise<string[]> {
  if (languagesOf(file).length === 0) return [];
  // debtmap's own build is in every key already.
  const specifiers = (await specifiersIn(file)).filter((specifier) => !/^@?debtmap(?:\/|$)/.test(specifier));
  const found = specifiers.flatMap((specifier) => locate(specifier, file) ?? []);
  return found.filter((other) => existsSync(other));
}

async function hashOf(plugin: string): Promise<string> {
  const hash = createHash('sha256');
  const files = new Set([plugin]);
  for (const file of files) {
    hash.update(file).update(await readFile(file));
    // An installed package changes as a whole, so its entry stands for it.
    const isFollowed = file === plugin || !/[\\/]node_modules[\\/]/.test(file);
    for (const other of isFollowed ? await filesLoadedBy(file) : []) files.add(other);
  }
  return hash.digest('hex');
}

/**
 * Imports a module, which runs it, and returns its rules: its default export, which is one or a list, or else `rules`.
 * @throws {InputError} when it cannot be loaded, or has no valid rule.
 */
export async function loadPlugin(file: string): Promise<Rule[]> {
  if (!existsSync(file)) throw new InputError(`The plugin ${file} does not exist`);
  const absolute = resolve(file);
  const loaded = (await import(pathToFileURL(absolute).href).catch((error: unknown) => {
    throw new InputError(`Cannot load the plugin ${file}: ${reasonOf(error)}`, { cause: error });
  })) as { default?: { rules?: unknown }; rules?: unknown };
  const rules = [loaded.rules ?? loaded.default?.rules ?? loaded.default ?? []].flat();
  if (rules.length === 0)
    throw new InputError(`The plugin ${file} exports no rule. Its default export should be a rule or a list of them`);
  const hash = hashes.get(absolute) ?? (await hashOf(absolute));
  hashes.set(absolute, hash);
  const defined = defineRules(rules, file);
  defined.forEach((rule, index) => origins.set(rule, { file: absolute, index, hash }));
  return defined;
}

/** Undefined if any rule was made in code, since a function cannot be sent to a thread or told from another. */
export function originsOf(rules: readonly Rule[] = []): RuleOrigin[] | undefined {
  const found = rules.flatMap((rule) => origins.get(rule) ?? []);
  return found.length === rules.length ? found : undefined;
}

/** In a worker. It fails if the file has changed since the main thread loaded it, which then does the work. */
export async function reloadRule({ file, index, hash }: RuleOrigin): Promise<Rule> {
  const rule = (await loadPlugin(file))[index];
  if (!rule || origins.get(rule)?.hash !== hash) throw new Error(`The plugin ${file} has changed`);
  return rule;
}
