import type { Linter } from '../../suppression/linter.js';

const FLAKE8_AND_RUFF: Linter = {
  forms: {
    line: /#\s*noqa\b(?::\s*([\w-]+(?:[,\s]+[A-Z]+\d+|,\s*[\w-]+)*))?/i,
    file: /^#\s*(?:flake8|ruff):\s*noqa\b(?::\s*([A-Z]+\d+(?:[,\s]+[A-Z]+\d+)*))?/i,
    start: /^#\s*ruff:\s*disable\[([^\]]+)\]/,
    end: /^#\s*ruff:\s*enable\[([^\]]+)\]/,
  },
  ofWholeStatements: 'PT012 SIM105 PLR1702',
  checks: {
    complexity: 'C901 CCR001 PLR0912 WPS231',
    'deep-nesting': 'PLR1702 WPS220',
    'long-function': 'PLR0915 CFQ001 WPS213',
    'long-parameter-list': 'PLR0913 PLR0917 CFQ002 WPS211',
    'primitive-obsession': 'FBT001',
    'god-object': 'PLR0904 WPS214',
    'bare-except': 'E722 B001 BLE001 S110 S112',
    'broad-except': 'BLE001 B902 PIE786 S110 S112',
    'silent-except': 'S110 S112 SIM105',
    'lost-cause': 'B904 TRY200',
    'blocking-in-async': 'ASYNC100 ASYNC101 ASYNC210 ASYNC220 ASYNC221 ASYNC230 ASYNC251',
    'unclosed-resource': 'SIM115',
    'ineffective-assertion': 'B015 B018 PT012',
    'unchecked-code': 'PGH003 PGH004',
    todo: 'FIX002 T101',
    fixme: 'FIX001 T100',
    hack: 'FIX004',
  },
};

const PYLINT: Linter = {
  forms: {
    block: /#.*\bpylint:\s*disable\s*=\s*([\w-]+(?:\s*,\s*[\w-]+)*)/,
    end: /#.*\bpylint:\s*enable\s*=\s*([\w-]+(?:\s*,\s*[\w-]+)*)/,
    'next-line': /#.*\bpylint:\s*disable-next\s*=\s*([\w-]+(?:\s*,\s*[\w-]+)*)/,
    file: /#\s*pylint:\s*skip-file/,
  },
  ofWholeStatements: 'too-many-nested-blocks R1702',
  checks: {
    complexity: 'too-complex R1260 too-many-branches R0912',
    'deep-nesting': 'too-many-nested-blocks R1702',
    'long-function': 'too-many-statements R0915',
    'long-file': 'too-many-lines C0302',
    'long-parameter-list': 'too-many-arguments R0913 too-many-positional-arguments R0917',
    'god-object': 'too-many-public-methods R0904 too-many-instance-attributes R0902',
    'bare-except': 'bare-except W0702',
    'broad-except': 'broad-except W0703 broad-exception-caught W0718',
    'lost-cause': 'raise-missing-from W0707',
    'unclosed-resource': 'consider-using-with R1732',
    'ineffective-assertion': 'pointless-statement W0104 expression-not-assigned W0106',
    'import-cycle': 'cyclic-import R0401',
    duplication: 'duplicate-code R0801',
    todo: 'fixme W0511',
    fixme: 'fixme W0511',
  },
};

const SWALLOWING = 'B110 try_except_pass B112 try_except_continue';

const BANDIT: Linter = {
  forms: { statement: /#\s*nosec\b:?((?:[,\s]+(?:B\d+|[a-z]+_\w+))*)/ },
  checks: { 'bare-except': SWALLOWING, 'broad-except': SWALLOWING, 'silent-except': SWALLOWING },
};

export const LINTERS = [FLAKE8_AND_RUFF, PYLINT, BANDIT];
