import type { SyntaxNode } from '@debtmap/model';
import { dotted, namesCalledBy } from '../../syntax/nodes.js';

export const exceptionName = (node: SyntaxNode): string =>
  dotted(node.kind === 'call' ? node.callee : node).replace(/.*\./, '');

export const isBroad = (type: SyntaxNode): boolean => /^(?:builtins\.)?(?:Base)?Exception$/.test(dotted(type));

/** Python asks "is it there?" by trying, and these are the answer "no". */
export const meansAbsence = (type: SyntaxNode): boolean =>
  /^(?:(?:Import|ModuleNotFound|Key|Index|Lookup|Attribute|Name|FileExists|NotImplemented|Cancelled|Timeout|EOF|BrokenPipe|ProcessLookup|BlockingIO|Interrupted)Error|Stop\w+|KeyboardInterrupt|SystemExit|GeneratorExit|Empty\w*|Full\w*|Skip\w*|\w*(?:DoesNotExist|NotFound|NoReverseMatch|NotSupported)\w*)$/.test(
    exceptionName(type),
  );

const FROM_OUTSIDE =
  /OS|IO|Permission|Connection|Database|Integrity|Operational|HTTP|RequestE|Socket|SSL|SMTP|Process|Runtime/;
const TIDYING = /^(?:a?close|shutdown|kill|terminate|seek)$/;

/**
 * Whether work is lost when these exceptions are dropped. It is not where the body only tries to work out a value
 * or to close something, or where the exception is a signal and not an error.
 */
export function losesWork(body: SyntaxNode | null, types: SyntaxNode[]): boolean {
  const failures = types.filter((type) => !meansAbsence(type)).map(exceptionName);
  const steps = namesCalledBy(body);
  if (steps.every((step) => TIDYING.test(step))) return false;
  if (types.some(isBroad) || failures.some((name) => FROM_OUTSIDE.test(name))) return true;
  return (
    failures.some((name) => /^[A-Z]\w*(?:Error|Exception)$/.test(name) && !name.includes('Already')) &&
    steps.some((step) => !/^(?:remove|append|add)?$/.test(step))
  );
}

const SUBCLASSES = {
  OSError: 'FileNotFound FileExists Permission Timeout Connection IsADirectory NotADirectory IO Environment',
  ConnectionError: 'BrokenPipe ConnectionRefused ConnectionReset ConnectionAborted',
  LookupError: 'Key Index',
  ArithmeticError: 'ZeroDivision Overflow',
  ValueError: 'Unicode JSONDecode',
  UnicodeError: 'UnicodeDecode UnicodeEncode',
  ImportError: 'ModuleNotFound',
  RuntimeError: 'Recursion NotImplemented',
};

/** The built-in exceptions whose base is not `Exception` itself. */
export const BUILT_IN_BASES = new Map(
  Object.entries(SUBCLASSES).flatMap(([base, stems]) => stems.split(' ').map((stem) => [`${stem}Error`, base])),
);
