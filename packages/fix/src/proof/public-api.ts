// What other code relies on stays: public names, functions that are called from outside, and signatures.
import { posix } from 'node:path';
import type { FunctionNode, Language, ParameterNode } from '@debtmap/model/internal';
import { andMore } from '@debtmap/support';
import { TRAITS } from '../languages/index.js';
import { boundNamesIn, shapeOf } from '../nodes.js';
import { isNotTest, isTest, lineOf, nameOf, type Code } from './code.js';
import { addressOf, isDeadAt, problemsOf, type Problem, type Proof } from './proof.js';
import { sitesIn } from './sites.js';

/** Where the item is the top-level code of a file that nothing imports, its variables may move into functions. */
function scriptVariablesOf({ old, targetCode }: Proof, path: string): Set<string> {
  const { file, unit } = targetCode;
  const isScript =
    !unit &&
    file.path === path &&
    TRAITS[file.tree.language].proof.exportsScriptVariables &&
    old.usage.usersOf(addressOf(targetCode)).length === 0;
  const variables = sitesIn(isScript ? [targetCode] : [], 'binding').map(({ node }) => node.name);
  return new Set(variables.filter((name) => name !== name.toUpperCase()));
}

function lostPublicNames(proof: Proof): string[] {
  const { old, now, change, dead } = proof;
  const folders = new Set([...change.oldFiles, ...change.newFiles].map(({ path }) => posix.dirname(path)));
  const kept = new Set(
    now.usage.files
      .filter((file) => folders.has(posix.dirname(file)))
      .flatMap((file) => now.usage.publicNamesOf(file, false).map(({ home, name }) => `${home}\0${name}`)),
  );
  const reported = new Set<string>();
  return change.oldFiles.filter(isNotTest).flatMap(({ path }) => {
    const isDead = (name: string): boolean =>
      dead.some(
        (each) =>
          posix.dirname(each.file) === posix.dirname(path) &&
          (each.function === null ? each.file === path : name.split('.').includes(each.function)),
      );
    const variables = scriptVariablesOf(proof, path);
    const lost = old.usage.publicNamesOf(path, true).filter(({ home, name }) => {
      const key = `${home}\0${name}`;
      return !kept.has(key) && !isDead(name) && !variables.has(name) && !reported.has(key) && reported.add(key);
    });
    const names = lost.map(({ name }) => name);
    const outermost = names.filter((name) => !names.some((other) => name.startsWith(`${other}.`)));
    return outermost.length > 0
      ? `${path} no longer offers ${andMore(outermost, 8)}. Public names stay, if only as a re-export or a forwarding method`
      : [];
  });
}

/** A helper may be inlined or renamed, since all of its callers can be seen to follow. */
function deletedEntries(proof: Proof): string[] {
  const { change, old } = proof;
  return change.before.flatMap((code) => {
    if (change.successorOf(code) || isTest(code) || code.unit?.parent || isDeadAt(proof, code.file.path, lineOf(code)))
      return [];
    const address = addressOf(code);
    const isExplained = !old.usage.isCalledFromOutside(address) && old.usage.usersOf(address, true).length > 0;
    return isExplained ? [] : `${nameOf(code)} is deleted or renamed, and code that the analysis cannot see may use it`;
  });
}

const hasOtherDefault = ({ defaultValue: old }: ParameterNode, { defaultValue: now }: ParameterNode): boolean =>
  old?.kind === 'literal' && now?.kind === 'literal' && old.value !== now.value;

/** Within the project, the compiler says whether a new type still fits the callers. */
function isCallCompatible(old: FunctionNode, now: FunctionNode, language: Language, isPublic: boolean): boolean {
  const traits = TRAITS[language].proof;
  const isOptional = ({ form, defaultValue }: ParameterNode): boolean => form === 'rest' || defaultValue !== null;
  const hasTypes = isPublic && traits.hasCompiledTypes;
  const namesOf = (parameter: ParameterNode): string => [...boundNamesIn(parameter)].join();
  const newNames = now.parameters.map(namesOf);
  const isKept = (parameter: ParameterNode, index: number): boolean => {
    const current = now.parameters[index];
    if (current?.form !== parameter.form || (isOptional(parameter) && !isOptional(current))) return false;
    if (hasOtherDefault(parameter, current)) return false;
    const isRenamed = namesOf(current) !== namesOf(parameter);
    // A name that turns up elsewhere in the list has changed its place.
    if (isRenamed && (traits.hasNamedArguments || newNames.includes(namesOf(parameter)))) return false;
    return !hasTypes || shapeOf(current.type) === shapeOf(parameter.type);
  };
  return (
    old.isAsync === now.isAsync &&
    old.isStatic === now.isStatic &&
    old.parameters.every(isKept) &&
    now.parameters.slice(old.parameters.length).every(isOptional) &&
    (!hasTypes || shapeOf(old.returnType) === shapeOf(now.returnType))
  );
}

function brokenSignature({ change, old }: Proof, code: Code): string[] {
  const now = change.successorOf(code)?.unit;
  // A callback or a local function has its callers in the function around it.
  if (!code.unit || code.unit.parent || !now || isTest(code) || !change.isEdited(code)) return [];
  const address = addressOf(code);
  const isPublic = old.usage.isCalledFromOutside(address);
  if (isCallCompatible(code.unit.node, now.node, code.file.tree.language, isPublic)) return [];
  if (isPublic) return [`The signature of ${nameOf(code)} is changed, and code outside the project may call it`];
  const isUpdated = ({ file, key }: typeof address): boolean =>
    change.before.some((each) => each.file.path === file && (each.unit?.key ?? null) === key && change.isEdited(each));
  const left = old.usage.usersOf(address).filter((user) => !isUpdated(user));
  const names = left.map(({ file, key }) => (key === null ? file : `${key} in ${file}`));
  return left.length > 0
    ? [`The signature of ${nameOf(code)} is changed, and these callers are not: ${andMore(names, 3)}`]
    : [];
}

export const findApiBreaks = (proof: Proof): Problem[] => {
  const lost = lostPublicNames(proof);
  return problemsOf('removed', [
    ...(lost.length > 0 ? lost : deletedEntries(proof)),
    ...proof.change.before.flatMap((code) => brokenSignature(proof, code)),
  ]);
};
