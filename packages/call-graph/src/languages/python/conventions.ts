import { stringsIn, tableAt } from '../../evidence/data.js';
import type { Conventions } from '../../graph/conventions.js';
import { FRAMEWORKS, TOOLS } from './frameworks.js';

export const pythonConventions: Conventions = {
  family: 'python',
  name: 'Python',
  formats: {
    projectManifests: /^(?:pyproject\.toml|setup\.(?:cfg|py))$/,
    otherManifests: /^(?:hatch\.toml|\.?pytest\.(?:ini|toml)|tox\.ini|[\w.-]*requirements[\w.-]*\.(?:txt|in))$/,
    unusedKeys: ['ruff', 'mypy', 'pyright', 'coverage', 'black', 'isort', 'pylint', 'flake8', 'packages'],
    workspaceMembersOf: ({ content }) => stringsIn(tableAt(content, 'tool', 'uv', 'workspace').members),
    otherSources: /\.(?:pyx|pxi|ipynb|pyi|wsgi|tac|smk)$|(?:^|\/)(?:SConstruct|SConscript|SCsub|wscript|Snakefile)$/,
    shebang: /^#!.*\b(?:python|pypy|uv run)/,
    // Mako and Tornado templates import modules. Jinja's imports are of templates, and in quotes.
    embeddedImport: /<%[!\s][^%]{0,2000}?\bimport\s+\w|\{%\s*(?:from\s+[\w.]+\s+)?import\s+\w/,
    importsIn: (text) => [...text.matchAll(/\b(?:from|import)[ \t]+([\p{L}\w.]+)/gu)].map(([, name = '']) => name),
    // A report has a list of `file.py:function`, whereas a setting has one as its value.
    reportEntry: { hint: '.py:', pattern: /(?<=[[,]\s{0,40})"[^"\s]{1,200}\.py::?\w[^"\s]{0,200}"/g },
  },
  sources: /\.pyw?$/i,
  hasDottedImports: true,
  discoversModules: true,
  hasFunctionDecorators: true,
  reflection: {
    allExports: '__dict__',
    subtypes: '__subclasses__',
    onSubtype: '__init_subclass__',
    fallback: '__getattr__',
  },
  constructors: ['__init__', '__post_init__', '__new__'],
  hasModuleValues: true,
  passiveLibraries: /^(?:logging|copy|pprint|typing|dataclasses|pickle)$/,
  implicitFunctions: /^__\w+__$/,
  // The standard library takes any object with the methods of a file, a mapping or a lock.
  implicitMethods:
    /^(?:__\w+__|_[a-z]\w*[a-z]_|read(?:line|lines|into|able)?|write(?:lines)?|writable|seek(?:able)?|tell|flush|close|fileno|isatty|keys|filter|find_spec|(?:create|exec)_module)$/,
  inertDecorators:
    /(?:^|\.)(?:(?:static|class|abstract\w*)method|\w*property|[gs]etter|deleter|wraps|(?:lru_)?cache|(?:async)?contextmanager|dataclass|total_ordering|final|overload|deprecated|unique|runtime_checkable|singledispatch\w*|no_type_check|(?:login|permission|staff_member)_required|csrf_\w+|require_(?:GET|POST|safe|http_methods)|atomic|never_cache|cache_(?:page|control)|retry|attr\.s|attrs?\.(?:define|frozen))$/,
  inertBases:
    /^(?:\w+\.)?(?:object|ABC|Generic|Protocol|NamedTuple|TypedDict|(?:Int|Str)?(?:Enum|Flag)|\w*(?:Exception|Error|Warning))$|^metaclass=(?:abc\.)?ABCMeta$/,
  isVirtual: true,
  overridable: ['internal', 'public'],
  frameworks: FRAMEWORKS,
  tools: TOOLS,
};
