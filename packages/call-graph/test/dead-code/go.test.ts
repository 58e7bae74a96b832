import { test } from 'vitest';
import { check } from './check.js';

const CASES = {
  "a function named new, and methods for a library's interface": {
    'main.go': `
      package main
      import "example.org/rpc"
      type server struct{}
      func (*server) Greet() {}
      type walker struct{}
      func (walker) Enter() {}
      var _ rpc.Server = (*server)(nil)
      func new(size int) {}
      func main() { new(1); rpc.Walk(walker{}) }`,
  },
  "a method on an alias is the aliased type's, and one on a new type is not": {
    'main.go': `
      package main
      import "fmt"
      type base struct{}
      func (base) work() {} // dead
      type thing struct{ base }
      func main() { t := &thing{}; t.work(); fmt.Println(t) }`,
    'alias.go': `
      package main
      type same = thing
      type again = same
      func (*same) work() {}
      func (same) idle() {} // dead
      func (again) String() string { return label() }
      func label() string { return "" }
      type spare = thing // dead
      type other thing // dead
      func (other) String() string { return "" }`,
  },
  'packages, import names and shadowing': {
    'main.go': `
      package main
      import (
        "example.com/app/internal/go-text"
        other "example.com/app/internal/b"
        . "example.com/app/internal/c"
      )
      func size() {} // dead
      func main() { size := 1; text.Used(size); other.Used(); Dotted() }`,
    'internal/go-text/a.go': 'package text\nfunc Used(int) {}\nfunc Unused() {} // dead\n',
    'internal/b/b.go':
      'package b\nvar table = build()\nfunc build() int { return 1 }\nfunc Used() {}\nfunc Dotted() {} // dead\n',
    'internal/c/c.go': 'package c\nfunc Dotted() {}\n',
    'internal/old/old.go': 'package old // dead file\nfunc Old() {}\n',
  },
  'methods, embedding and interfaces': {
    'main.go': `
      package main
      type base struct{}
      func (base) start() {}
      func (base) stop() {} // dead
      type server struct{ base }
      func newServer() (*server, error) { return nil, nil }
      func (s *server) stop() {}
      func (s *server) String() string { return "" }
      func (s *server) flush() {}
      func (s *server) Title() {}
      func (s *server) Spare() {} // doubtful
      type level int // dead
      func (l level) String() string { return "" }
      func main() {
        s, _ := newServer()
        s.start()
        defer s.stop()
        _, _ = any(s).(interface{ flush() })
        render("{{ .Title }}", s)
      }`,
  },
  'an interface that embeds others in a ring': {
    'main.go': `package main\n${[...'abcdefghijklmnop'].map((name, _, all) => `type ${name} interface { ${all.join('; ')} }`).join('\n')}\nfunc main() { var x a; x.run() }\n`,
  },
  'tests, tools, cgo and assembly': {
    'main.go': 'package main\nfunc main() {}\n//export Called\nfunc Called() {}\nfunc fromAssembly() {}\n',
    'main_amd64.s': 'CALL ·fromAssembly(SB)',
    'gen.go': '//go:build ignore\n\npackage main\nfunc main() { emit() }\nfunc emit() {}\n',
    'main_test.go': 'package main\nfunc TestA() { help() }\nfunc BenchmarkA() {}\nfunc ExampleA() {}\nfunc help() {}\n',
    'testdata/sample.go': 'package sample\nfunc unused() {}\n',
  },
  'a value that is handed to a method of a library': {
    'main.go':
      'package main\nimport "x.org/web"\ntype user struct{}\nfunc (user) WebName() {}\nfunc open() *web.Auth { return nil }\nfunc main() { auth := open(); auth.Begin(user{}) }\n',
  },
  'a plugin that has a main': {
    'main.go': 'package main\nimport "plugin"\nfunc main() { p, _ := plugin.Open("a.so"); p.Lookup("Info") }\n',
    'extra/main.go': 'package main\nfunc main() {}\nfunc Info() {}\nfunc Stale() {} // dead\n',
  },
  'a library': {
    'lib.go':
      'package app\nimport "example.com/app/internal/x"\ntype Client struct{}\nfunc (Client) Get() { x.Used() }\nfunc stale() {} // dead\n',
    'extra/extra.go': 'package extra\nfunc Offered() {}\n',
    'internal/x/x.go': 'package x\nfunc Used() {}\nfunc Unused() {} // dead\n',
    'cmd/tool/main.go': 'package main\nfunc main() {}\n',
  },
  'an application with open packages': {
    'cmd/app/main.go': 'package main\nimport "example.com/app/pkg/a"\nfunc main() { a.Used() }\n',
    'pkg/a/a.go': 'package a\nfunc Used() {}\nfunc Unused() {} // doubtful\n',
  },
};

test.each(Object.entries(CASES))('%s', (_, files) => check({ 'go.mod': 'module example.com/app\n', ...files }));
