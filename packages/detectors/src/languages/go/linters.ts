import type { Linter } from '../../suppression/linter.js';

const GOLANGCI_LINT: Linter = {
  forms: { item: /(?:^|\s)\/\/\s*nolint\b(?::\s*([\w-]+(?:\s*,\s*[\w-]+)*))?/ },
  checks: {
    complexity: 'gocyclo gocognit cyclop maintidx',
    'deep-nesting': 'nestif',
    'long-function': 'funlen',
    duplication: 'dupl',
    'dropped-error': 'errcheck errchkjson',
    'empty-error-branch': 'nilerr',
    'if-err-nil': 'errcheck nilerr',
    'unwrapped-error': 'wrapcheck errorlint',
    'library-panic': 'forbidigo',
    'unclosed-resource': 'bodyclose sqlclosecheck',
    todo: 'godox',
    fixme: 'godox',
  },
};

const revive = (directive: string): RegExp => new RegExp(String.raw`^//\s*revive:${directive}(?![\w-])(?::(\S+))?`);

const REVIVE: Linter = {
  forms: {
    line: revive('disable-line'),
    'next-line': revive('disable-next-line'),
    start: revive('disable'),
    end: revive('enable'),
  },
  checks: {
    complexity: 'cyclomatic cognitive-complexity',
    'deep-nesting': 'max-control-nesting',
    'long-function': 'function-length',
    'long-file': 'file-length-limit',
    'long-parameter-list': 'argument-limit',
    'dropped-error': 'unhandled-error',
    'empty-error-branch': 'empty-block',
  },
};

const GOSEC: Linter = {
  forms: { statement: /(?:#nosec|^\/\/gosec:disable)\b((?:[,\s]+G\d+)*)/ },
  checks: { 'dropped-error': 'G104' },
};

const STATICCHECK: Linter = {
  forms: { 'next-line': /^\/\/lint:ignore\s+(\S+)/, file: /^\/\/lint:file-ignore\s+(\S+)/ },
  checks: { 'empty-error-branch': 'SA9003' },
};

const GOCYCLO: Linter = {
  forms: { item: /^\/\/(gocyclo|gocognit):ignore/ },
  checks: { complexity: 'gocyclo gocognit' },
};

export const LINTERS = [GOLANGCI_LINT, REVIVE, GOSEC, STATICCHECK, GOCYCLO];
