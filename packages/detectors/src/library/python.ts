import type { SyntaxNode } from '@debtmap/model';
import { dotted } from '../syntax/nodes.js';

export const exceptionName = (node: SyntaxNode): string =>
  dotted(node.kind === 'call' ? node.callee : node).replace(/.*\./, '');

export const isBroad = (type: SyntaxNode): boolean => /^(?:Base)?Exception$/.test(exceptionName(type));

/** Python asks "is it there?" by trying, and these are the answer "no". */
export const isAnAnswer = (type: SyntaxNode): boolean =>
  /^(?:(?:Import|ModuleNotFound|Key|Index|Lookup|Attribute|Name|FileExists|NotImplemented|Cancelled|Timeout|EOF|BrokenPipe|ProcessLookup|BlockingIO|Interrupted)Error|Stop\w+|KeyboardInterrupt|SystemExit|GeneratorExit|Empty\w*|Full\w*|Skip\w*|\w*(?:DoesNotExist|NotFound|NoReverseMatch|NotSupported)\w*)$/.test(
    exceptionName(type),
  );

/** The built-in exceptions whose base is not `Exception` itself. */
export const BUILT_IN_BASES: Partial<Record<string, string>> = {
  ...Object.fromEntries(
    [
      'FileNotFoundError',
      'FileExistsError',
      'PermissionError',
      'TimeoutError',
      'ConnectionError',
      'IsADirectoryError',
      'NotADirectoryError',
      'IOError',
      'EnvironmentError',
    ].map((name) => [name, 'OSError']),
  ),
  ...Object.fromEntries(
    ['BrokenPipeError', 'ConnectionRefusedError', 'ConnectionResetError', 'ConnectionAbortedError'].map((name) => [
      name,
      'ConnectionError',
    ]),
  ),
  ...{
    KeyError: 'LookupError',
    IndexError: 'LookupError',
    ZeroDivisionError: 'ArithmeticError',
    OverflowError: 'ArithmeticError',
  },
  ...{
    UnicodeError: 'ValueError',
    UnicodeDecodeError: 'UnicodeError',
    UnicodeEncodeError: 'UnicodeError',
    JSONDecodeError: 'ValueError',
  },
  ...{ ModuleNotFoundError: 'ImportError', RecursionError: 'RuntimeError', NotImplementedError: 'RuntimeError' },
};
