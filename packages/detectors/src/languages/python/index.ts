import { rulesFor } from '../../built-in.js';
import type { Example } from '../../rule.js';
import { decoratorNames } from '../../syntax/nodes.js';
import type { LanguageTraits } from '../language.js';
import { exceptionName, meansAbsence } from './library.js';
import { LINTERS } from './linters.js';
import { bareExcept } from './rules/bare-except.js';
import { broadExcept } from './rules/broad-except.js';
import { silentExcept } from './rules/silent-except.js';
import { suppressedException } from './rules/suppressed-exception.js';
import { unawaitedCoroutine } from './rules/unawaited-coroutine.js';
import { uncaughtException } from './rules/uncaught-exception.js';
import { SPLITTING } from './splitting.js';

const example = (text: string): Example => ({ 'app.py': text });

export const PYTHON: LanguageTraits = {
  rules: rulesFor(['python'], example, [
    bareExcept,
    broadExcept,
    silentExcept,
    suppressedException,
    unawaitedCoroutine,
    uncaughtException,
  ]),
  example,
  linters: LINTERS,
  godObjectLimits: { max_methods: 15, max_fields: 10, max_traits: 3, max_lines: 500, max_complexity: 150 },
  splitting: SPLITTING,
  typeEscapes: { comment: /#\s*((?:type|pyright|ty):\s*ignore\b|mypy:\s*ignore-errors)/ },
  commentLine: /^\s*#/,
  hasDocstrings: true,
  hasKeywordArguments: true,
  acceptsUnawaitedValues: true,
  closesUnreferenced: true,
  sleepsInSeconds: true,
  exceptions: { meansAbsence: (type) => meansAbsence(type) || exceptionName(type) === 'TypeError' },
  loading: {
    skippedCondition: /TYPE_CHECKING|__main__/,
    copiesName: (name, path) => !path.endsWith(`${name}.py`) && !path.endsWith(`${name}/__init__.py`),
    // A package is loaded before its modules, whatever they import.
    isLoadedBefore: (path, other) =>
      /(?:^|\/)__init__\.py$/.test(path) && other.startsWith(path.slice(0, -'__init__.py'.length)),
  },
  blockingCalls:
    /^(?:time\.sleep|(?:requests|httpx)\.(?:get|post|put|patch|delete|head|request)|urllib\.request\.urlopen|subprocess\.(?:run|call|check_\w+)|os\.system|open)$/,
  roundTrips:
    /^(?:open|(?:requests|httpx)\.(?:get|post|put|patch|delete|request)|urllib\.request\.urlopen|subprocess\.(?:run|call|check_\w+))$|(?:cur(?:sor)?|db|conn(?:ection)?|session)\.(?:execute|query)$|\.objects\.(?:get|create|get_or_create)$/,
  openingCalls:
    /^(?:(?:io\.|codecs\.|gzip\.|tarfile\.)?open|sqlite3\.connect|socket\.(?:socket|create_connection)|zipfile\.ZipFile|urllib\.request\.urlopen)$/,
  searchOperators: /^(?:not )?in$/,
  names: {
    sleeps: /^(?:time|asyncio)\.sleep$/,
    fakeClock: /freezegun/,
    constructors: /^__init__$/,
    awaitableMembers: /^(?:close|send|throw|cancel|__\w+|cr_\w+)$/,
    protocolErrors: /^(?:Stop\w+|AttributeError|KeyError|IndexError|SystemExit|Http404|ValidationError)$/,
  },
  isTestCase: (node, { ancestors, path }) =>
    /^test./.test(node.name ?? '') &&
    !decoratorNames(node).some((name) => name.includes('fixture')) &&
    !ancestors.some(({ kind }) => kind === 'function') &&
    /(?:^|\/)test[^/]*$|_tests?\.py$/.test(path),
};
