import type { Framework, Hook } from '../../graph/conventions.js';

const files = (...stems: string[]): Hook => ({ file: new RegExp(`(?:^|/)(?:${stems.join('|')})\\.py$`) });
const decorated = (names: string): Hook => ({ decorator: new RegExp(`^(?:${names})(?:\\(|$)`) });
const methods = (name: RegExp, base?: RegExp): Hook => ({ kind: 'method', name, base });

const VERBS = 'get|post|put|patch|delete|head|options';
const TEST_FILE = /(?:^|\/)(?:test[^/]*|[^/]*_tests?|conftest)\.py$|(?:^|\/)(?:\w+_)?tests?\//;
const BENCHMARK_FILE = /(?:^|\/)benchmarks\//;

export const FRAMEWORKS: Framework[] = [
  {
    name: 'Django',
    enabledBy: /^django(?:\.|$)/,
    hooks: [
      files(
        'urls',
        'apps',
        'admin',
        'settings(?:/\\w+)?',
        '\\w+_settings',
        'wsgi',
        'asgi',
        'migrations/\\w+',
        'management/commands/[^_]\\w*',
        'templatetags/\\w+',
        'locale/\\w+/formats',
      ),
      { file: /(?:^|\/)models(?:\/.*)?\.py$/, kind: 'class', base: /Model|Abstract/ },
      decorated('receiver|admin\\.(?:register|action)|register\\.\\w+'),
      methods(
        /^process_(?:request|response|view|exception|template_response)$|^(?:authenticate|get_user|has_(?:module_)?perms?|db_for_(?:read|write)|allow_(?:relation|migrate)|deconstruct|to_python|to_url|resolve_expression|as_sql)$/,
      ),
    ],
  },
  {
    name: 'Flask',
    enabledBy: /^(?:flask|quart|bottle|sanic)(?:\.|$)/,
    hooks: [
      decorated(`[\\w.]+\\.(?:route|${VERBS}|\\w*errorhandler|(?:before|after|teardown)_\\w+|cli\\.command)`),
      { kind: 'function', name: /^(?:create|make)_app$/ },
      methods(/^(?:get_id|is_(?:active|authenticated|anonymous))$/),
    ],
  },
  {
    name: 'FastAPI',
    enabledBy: /^(?:fastapi|starlette|litestar|aiohttp)(?:\.|$)/,
    hooks: [decorated(`[\\w.]+\\.(?:${VERBS}|api_route|websocket|middleware|on_event|exception_handler)`)],
  },
  {
    name: 'Click or Typer',
    enabledBy: /^(?:click|typer)(?:\.|$)/,
    hooks: [decorated('(?:[\\w.]+\\.)?(?:command|group|callback)')],
  },
  {
    name: 'Celery',
    enabledBy: /^(?:celery|dramatiq|huey)(?:\.|$)/,
    hooks: [decorated('(?:[\\w.]+\\.)?(?:shared_task|task|periodic_task|actor)'), files('celery(?:config)?')],
  },
  { name: 'Scrapy', enabledBy: /^scrapy(?:\.|$)/, hooks: [files('spiders/\\w+', 'settings')] },
  { name: 'Airflow', enabledBy: /^airflow(?:\.|$)/, hooks: [files('dags/.*')] },
  { name: 'Streamlit', enabledBy: /^streamlit(?:\.|$)/, hooks: [files('pages/[^/]*', '\\w*app')] },
  { name: 'a serverless platform', hooks: [{ kind: 'function', name: /^lambda_handler$/ }] },
];

export const TOOLS: Framework[] = [
  {
    name: 'pytest or unittest',
    hooks: [
      {
        file: TEST_FILE,
        kind: 'function',
        name: /^(?:test|(?:setup|teardown)(?:_module|_function)?$|(?:setUp|tearDown)Module$|load_tests$)/,
      },
      { file: TEST_FILE, kind: 'class', name: /^Test|Tests?$|TestCase$/ },
      { file: TEST_FILE, kind: 'class', base: /Test/ },
      { kind: 'class', base: /TestCase$/ },
      { file: TEST_FILE, kind: 'method', name: /^(?:test|(?:async)?(?:set_?up|tear_?down))/i },
      methods(/^test/, /TestCase$/),
      { name: /^pytest_/ },
      decorated('(?:pytest\\w*\\.)?(?:fixture|hookimpl)'),
      files('conftest'),
    ],
  },
  {
    name: 'Pydantic',
    enabledBy: /^pydantic/,
    hooks: [
      methods(/^model_post_init$|^settings_customise_sources$/),
      { ...decorated('(?:\\w+\\.)?(?:\\w*validator|\\w+_serializer|computed_field)'), isDependent: true },
    ],
  },
  {
    name: 'Qt',
    enabledBy: /^(?:PyQt\d|PySide\d?|qtpy)(?:\.|$)/,
    hooks: [methods(/^on_\w+_\w+$|Event$/), { ...decorated('(?:\\w+\\.)?(?:pyqt)?Slot'), isDependent: true }],
  },
  { name: 'Alembic', enabledBy: /^alembic(?:\.|$)/, hooks: [files('versions/[^/]*', 'env')] },
  {
    name: 'MkDocs',
    hooks: [
      {
        name: /^on_(?:startup|shutdown|serve|config|files|nav|env|build_error|(?:pre|post)_(?:build|template|page)|template_context|page_(?:read_source|markdown|content|context))$/,
      },
    ],
    enabledBy: /^mkdocs/,
  },
  { name: 'MkDocs macros', hooks: [{ kind: 'function', name: /^(?:define_env|on_(?:pre|post)_page_macros)$/ }] },
  { name: 'behave', hooks: [files('features/(?:environment|steps/.*)')] },
  { name: 'RestrictedPython', enabledBy: /^RestrictedPython/, hooks: [methods(/^_call_print$/)] },
  { name: 'mypy', enabledBy: /^mypy\./, hooks: [{ kind: 'function', name: /^plugin$/ }] },
  {
    name: 'Pylint',
    enabledBy: /^(?:pylint|astroid)(?:\.|$)/,
    hooks: [{ kind: 'function', name: /^(?:register|load_configuration)$/ }],
  },
  { name: 'coverage.py', hooks: [{ kind: 'function', name: /^coverage_init$/ }] },
  { name: 'IPython', hooks: [{ kind: 'function', name: /^(?:un)?load_ipython_extension$/ }] },
  {
    name: 'airspeed velocity',
    hooks: [
      { file: BENCHMARK_FILE, kind: 'class' },
      { file: BENCHMARK_FILE, name: /^(?:(?:time|timeraw|mem|peakmem|track)_|setup(?:_cache)?$|teardown$)/ },
    ],
  },
  { name: 'Sphinx', hooks: [files('docs?/(?:.*/)?(?:conf|_?exts?/\\w+|_?extensions/\\w+)')] },
  {
    name: 'a build or task tool',
    hooks: [
      files(
        '^setup',
        'noxfile',
        'fabfile',
        '^tasks',
        'dodo',
        'hatch_(?:build|plugins)',
        'pdm_build',
        'toxfile',
        'conanfile',
        'gunicorn[._]conf(?:ig)?',
        'locustfile',
        '(?:site|user)customize',
        'hook-[\\w.]+',
      ),
    ],
  },
];

/** Their classes are made to be subclassed through public hooks, so a method with a leading `_` is the subclass's own. */
export const PUBLIC_HOOK_LIBRARIES =
  /^(?:unittest|django|rest_framework|flask\w*|pydantic\w*|PyQt\d|PySide\d?|tkinter|threading|ast|torch|celery)$/;
