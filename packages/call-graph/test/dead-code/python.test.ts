import { describe, test } from 'vitest';
import { check } from './check.js';

const run = (code) => `${code}\nif __name__ == "__main__":\n    pass\n`;
const pair = `
  def used(): pass
  def unused(): pass # dead`;
const LIBRARY = { 'pyproject.toml': '[build-system]\nrequires = []\n[project]\nname = "lib"\n' };

const CASES = {
  imports: {
    'a Mako template imports and calls': {
      'main.py': run('import helpers\ndef unused(): pass # dead'),
      'helpers.py': 'def used(): pass',
      'pages/list.html': '<%!\n  from helpers import used\n%>\n<td>${used()}</td>',
      'pages/plain.html': '{% import "forms.html" as forms %}<p>import the unused ones</p>',
    },
    'a Tornado template imports and calls': {
      'main.py': run('import helpers'),
      'helpers.py': 'def used(): pass',
      'pages/list.html': '{% from helpers import used %}{{ used() }}',
    },
    'code in a string calls': {
      'main.py': run('import runtime\nprint("return runtime.used(%s)" % 1, "unused")'),
      'runtime.py': pair,
    },
    'the hooks of MkDocs': {
      'main.py': run('import hooks'),
      'hooks.py': 'from mkdocs.config import Config\ndef on_post_build(config: Config): pass',
    },
    'a star brings in submodules, and a built-in name can be our own': {
      'main.py': run('from pkg import *\nshapes.used()\ndef import_module(name): pass\nimport_module("os")'),
      'pkg/__init__.py': '__all__ = ["shapes"]',
      'pkg/shapes.py': pair,
    },
    'locals() and marking decorators': {
      'main.py': run('import a\ndef make():\n    def run(): pass\n    return locals()\nmake()'),
      'a.py':
        'def command(f):\n    f.is_command = True\n    return f\n@command\ndef sync(): pass\n@login_required\ndef view(): pass # dead',
    },
    'relative, aliased and re-exported, in a src layout': {
      'pyproject.toml': '[project]\nname = "app"\n',
      'main.py': run(
        'import app.core.a as a\nimport app.core.b\nfrom app import run\na.used()\napp.core.b.used()\nrun()',
      ),
      'src/app/__init__.py': 'from .core.c import start as run',
      'src/app/core/__init__.py': '',
      'src/app/core/a.py': pair,
      'src/app/core/b.py': pair,
      'src/app/core/c.py': 'from .. import d\ndef start(): d.used()',
      'src/app/d.py': pair,
      'src/app/old.py': 'def old(): pass # dead file',
    },
    'star imports and namespace packages': {
      'main.py': run('from tools.a import *\nused()\nlisted()'),
      'tools/a.py': 'from .b import *\ndef used(): pass\ndef unused(): pass # dead',
      'tools/b.py':
        '__all__ = ["listed", "promised"]\ndef listed(): pass\ndef promised(): pass\ndef hidden(): pass # dead',
    },
    'TYPE_CHECKING, quoted annotations and imports in functions': {
      'main.py': run(
        `if TYPE_CHECKING:\n    from shapes import Shape\ndef f(s: "Shape"):\n    from a import used\n    used()\nf(1)`,
      ),
      'shapes.py': 'class Shape: pass\nclass Other: pass # dead',
      'a.py': pair,
    },
    'locals, comprehensions and fallbacks': {
      'main.py': `
        def a(): pass # dead
        def b(): pass # dead
        try:
            from fast import c
        except ImportError:
            def c(): pass
        def run(a):
            return a(), [b for b in c()]
        run(1)`,
    },
  },
  'import time': {
    'decorators, bases and defaults': {
      'main.py': `
        REGISTRY = {}
        def register(f):
            REGISTRY[f.__name__] = f
            return f
        def register_wrapper(f):
            def inner(): f()
            REGISTRY["x"] = inner
            return inner
        def timed(f):
            def inner(): return f()
            return inner
        def default(): pass
        @register
        def plugin(): pass
        @register_wrapper
        def wrapped(): pass
        @timed
        def slow(): pass # doubtful
        @functools.lru_cache
        def cached(value=default()): pass # dead
        print(REGISTRY)`,
    },
    'subclasses that a base collects': {
      'main.py': `
        class Plugin:
            def __init_subclass__(cls): pass
        class One(Plugin): pass
        class Command: pass
        class Two(Command): pass
        class Plain: pass
        class Three(Plain): pass # dead
        print(Command.__subclasses__())`,
    },
  },
  methods: {
    'by self, constructor and annotation': {
      'main.py': `
        class Cat:
            def speak(self): self._purr()
            def _purr(self): pass
            def __eq__(self, other): pass
        class Dog:
            def speak(self): pass # doubtful
            def _purr(self): pass # dead
            def __secret(self): pass
            @property
            def size(self): pass
            @size.setter
            def size(self, value): pass
        def weigh(dog: Dog): return dog.size, dog._Dog__secret()
        Cat().speak()
        weigh(Dog())`,
    },
    'inheritance, mixins and super': {
      'main.py': `
        class Base:
            def run(self): self._step()
            def _step(self): pass
        class Loud:
            def _step(self): self._shout(); super()._step()
        class Job(Loud, Base):
            def _shout(self): pass
            def _idle(self): pass # dead
        print(Job().run())`,
    },
    'a base that is not seen': {
      'main.py': `
        from library import Handler
        class Mixin:
            def on_open(self): pass
        class Mine(Mixin, Handler):
            def on_close(self): pass
            def _hook(self): pass
            def __own(self): pass # dead
        print(Mine())`,
    },
    'getattr with a prefix': {
      'main.py': `
        class Walker:
            def visit(self, node): getattr(self, f"visit_{node.kind}")(node)
            def visit_call(self, node): pass
            def _leave(self): pass # dead
        print(Walker().visit(1))`,
    },
    'observers in a list': {
      'main.py': `
        class Bus:
            def __init__(self): self.listeners = []
            def emit(self):
                for listener in self.listeners: listener.on_event()
        class Log:
            def on_event(self): pass
            def _flush(self): pass
        bus, log = Bus(), Log()
        bus.listeners.append(log)
        atexit.register(log._flush)
        bus.emit()`,
    },
  },
  strings: {
    'dotted paths in code and in config': {
      'main.py': run(
        `importlib.import_module("app.a").used()\nHOOK = "app.b.used"\nCONFIG = {"class_name": "Store"}\nimport app.stores`,
      ),
      'logging.yaml': 'handlers:\n  h:\n    class: app.log.Handler',
      'app/__init__.py': '',
      'app/a.py': pair,
      'app/b.py': pair,
      'app/log.py': 'class Handler:\n    def emit(self): pass',
      'app/stores.py': 'class Store: pass\nclass Other: pass # dead',
    },
    'plugins by pattern and by listing': {
      'main.py': run(`import jobs\nimport_module(f"plugins.{name}")\npkgutil.iter_modules(jobs.__path__)`),
      'plugins/a.py': 'def setup(): pass\ndef _stale(): pass # dead',
      'jobs/__init__.py': '',
      'jobs/b.py': 'def run(): pass',
    },
    'a computed name, relative to a package': {
      'main.py': run('import app.tables\nimport_module(f".{name}", package="app.tables")'),
      'app/__init__.py': '',
      'app/other.py': 'def a(): pass # dead file',
      'app/tables/__init__.py': '',
      'app/tables/v1.py': 'ROWS = []',
    },
    'what is taken from a module with a computed name': {
      'main.py': run('import a\nmodule = import_module(name)\nmodule.load()'),
      'a.py': 'def load(): pass\ndef stale(): pass # dead',
    },
    'IPython and airspeed velocity': {
      'main.py': run('import a'),
      'a.py': 'def load_ipython_extension(shell): pass',
      'benchmarks/speed.py': 'class TextSuite:\n    def setup(self): pass\n    def time_wrap(self): pass',
    },
    'samples among the tests, MkDocs macros and RestrictedPython': {
      'main.py': run('pass'),
      'tests/data/case.py': 'def sample(): pass',
      'sandbox.py': run('import RestrictedPython\nclass Printer:\n    def _call_print(self): pass\nguards = [Printer]'),
      'docs/main.py': 'def define_env(env): pass',
    },
    'what is deprecated may have outside callers': {
      'main.py': run('import mail'),
      'mail.py': 'def stale(): pass # dead\n\ndef send(): # doubtful\n    warn("use post", DeprecationWarning)',
      'old.py': 'def digest(): # doubtful file\n    print("This is deprecated")',
    },
    'a file that is named and runs nothing is loaded for its hooks': {
      Makefile: 'check:\n\tproxy -s release/selftest.py util.py',
      'main.py': run('import util'),
      'util.py': 'def stale(): pass # dead',
      'release/selftest.py': 'def running(): pass\ndef _stale(): pass # dead',
    },
    'a computed name may lead out of the package that it is given': {
      'main.py': run('import_module(sys.argv[1], __package__)'),
      'plugins/csv_out.py': 'def write(): pass',
    },
    'globals() hides the rest': { 'main.py': run('def a(): pass\nglobals()[name]()') },
    'entry points in setup.cfg and setup.py': {
      'setup.cfg': '[options.entry_points]\nconsole_scripts =\n    a = tool._a:used',
      'setup.py': 'setup(entry_points={"console_scripts": ["b=tool._b:used"]})',
      'tool/__init__.py': '',
      'tool/_a.py': pair,
      'tool/_b.py': pair,
    },
  },
  'public surface': {
    'a library': {
      ...LIBRARY,
      'lib/__init__.py': 'from ._impl import Client',
      'lib/tools.py': 'def tool(): pass\ndef _stale(): pass # dead',
      'lib/listed.py': '__all__ = ["a"]\ndef a(): pass\ndef legacy(): pass # doubtful',
      'lib/_impl.py': 'class Client:\n    def get(self): pass\ndef leftover(): pass # dead',
    },
    '@public_api': {
      ...LIBRARY,
      'lib/__init__.py': '',
      'lib/marks.py': 'def public_api(f): return f',
      'lib/a.py':
        'from lib.marks import public_api\n@public_api\ndef offered(): _help()\ndef _help(): pass\ndef other(): pass # doubtful',
    },
  },
  frameworks: {
    Django: {
      'manage.py': run('import django\nos.environ.setdefault("DJANGO_SETTINGS_MODULE", "site.settings")'),
      'site/__init__.py': '',
      'site/settings.py': 'MIDDLEWARE = ["shop.middleware.Timing"]\nINSTALLED_APPS = ["shop"]',
      'shop/__init__.py': '',
      'shop/urls.py': 'from . import views\nurlpatterns = [path("", views.used)]',
      'shop/views.py': pair,
      'shop/middleware.py': 'class Timing:\n    def process_view(self): pass',
      'shop/models.py':
        'from django.db import models\nclass Order(models.Model):\n    def clean(self): pass\n    class Meta: pass',
      'shop/signals.py': '@receiver(post_save)\ndef saved(): pass',
      'shop/management/commands/sync.py': 'class Command(BaseCommand):\n    def handle(self): pass',
      'shop/templatetags/extra.py': '@register.filter\ndef money(): pass',
      'shop/migrations/0001_initial.py': 'class Migration: pass',
    },
    'Flask, FastAPI, Click, argparse, Celery and Pydantic': {
      'web.py':
        'from flask import Flask\n@app.route("/")\ndef index(): pass\n@app.errorhandler(404)\ndef lost(): pass\ndef _old(): pass # dead',
      'api.py': `
        import fastapi, pydantic
        class Item(pydantic.BaseModel):
            @field_validator("name")
            def _check(cls, value): pass
        def session(): pass
        @router.get("/")
        def read(item: Item, db=Depends(session)): pass`,
      'commands.py': 'import click\n@click.group()\ndef cli(): parser.set_defaults(func=sync)\ndef sync(): pass',
      'jobs.py': 'from celery import shared_task\n@shared_task\ndef send(): pass',
    },
    'Qt and Tkinter': {
      'main.py': `
        from PyQt6.QtCore import pyqtSlot
        class Window:
            def __init__(self):
                self.button.clicked.connect(self._save)
                Button(command=self._quit)
            def _save(self): pass
            def _quit(self): pass
            @pyqtSlot()
            def _tick(self): pass
            def _stale(self): pass # dead
        print(Window())`,
    },
    'pytest and unittest': {
      'main.py': run(''),
      'tests/conftest.py': 'def pytest_configure(): pass\n@pytest.fixture\ndef db(): pass',
      'tests/test_a.py': `
        def test_a(): _help()
        def _help(): pass
        def _forgotten(): pass # dead
        class TestPlain:
            def setup_method(self): pass
            def test_b(self): pass
        class Checks(unittest.TestCase):
            def setUp(self): pass
            def test_c(self): pass`,
    },
  },
};

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  test.each(Object.entries(cases))('%s', (_, files) => check(files));
});
