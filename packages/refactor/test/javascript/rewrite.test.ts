import { describe, expect, test } from 'vitest';
import { rewriteFile } from '../../src/index.js';
import { extracted, reshaped } from './step.js';

describe('a call', () => {
  test('declares an output, and its comments go with the code', async () => {
    expect(
      await extracted(`/** Adds up. */
export function f(items) {
  start();

  // Skip the gaps.
  «let total = 0;
  for (const item of items) total += item ?? 0;» // in cents

  return total;
}
`),
    ).toMatchInlineSnapshot(`
  "/** Adds up. */
  export function f(items) {
    start();

    const total = g(items);

    return total;
  }

  function g(items) {
    // Skip the gaps.
    let total = 0;
    for (const item of items) total += item ?? 0; // in cents
    return total;
  }
  "
`);
  });

  test('declares what was declared with no value, and takes away what is left unused', async () => {
    expect(
      await extracted(`function f(a) {
  let i, size, other;
  start(other);
  «for (i = 0; i < a.length; i++) if (a[i]) size = i;»
  return size;
}`),
    ).toMatchInlineSnapshot(`
  "function f(a) {
    let other;
    start(other);
    const size = g(a);
    return size;
  }

  function g(a) {
    let i;
    let size;
    for (i = 0; i < a.length; i++) if (a[i]) size = i;
    return size;
  }"
`);
  });

  test('takes the way out that the code took', async () => {
    expect(
      await extracted(`function f(rows) {
  for (const row of rows)
    «for (const cell of row) {
      if (!cell) return false;
    }»
  return true;
}`),
    ).toMatchInlineSnapshot(`
  "function f(rows) {
    for (const row of rows) {
      if (!g(row)) return false;
    }
    return true;
  }

  function g(row) {
    for (const cell of row) {
      if (!cell) return false;
    }
    return true;
  }"
`);
  });

  test('returns a result if there is one', async () => {
    expect(
      await extracted(`function f(a, result) {
  «if (a.isEmpty) return null;
  if (a.isOne) return [a];»
  return result;
}`),
    ).toMatchInlineSnapshot(`
  "function f(a, result) {
    const outcome = g(a);
    if (outcome !== undefined) return outcome;
    return result;
  }

  function g(a) {
    if (a.isEmpty) return null;
    if (a.isOne) return [a];
    return undefined;
  }"
`);
  });

  test('leaves if there is no result', async () => {
    expect(
      await extracted(`function f(rows) {
  for (const row of rows) {
    «if (!row) continue;
    const pair = [row.key, row.value];»
    use(pair);
  }
}`),
    ).toMatchInlineSnapshot(`
  "function f(rows) {
    for (const row of rows) {
      const pair = g(row);
      if (!pair) continue;
      use(pair);
    }
  }

  function g(row) {
    if (!row) return null;
    return [row.key, row.value];
  }"
`);
  });

  test('keeps a promise from being awaited', async () => {
    expect(
      await extracted(`async function f(a) {
  «const r = await a;
  const pending = r ? r.load() : null;»
  use(pending);
}`),
    ).toMatchInlineSnapshot(`
  "async function f(a) {
    const { pending } = await g(a);
    use(pending);
  }

  async function g(a) {
    const r = await a;
    const pending = r ? r.load() : null;
    return { pending };
  }"
`);
  });

  test('does not run into the line above where there are no semicolons', async () => {
    expect(
      await extracted(`function f (a) {
  let x = start()
  let y = 1
  use(x)
  «if (a) x = 1
  y = a»
  ;[x, y].forEach(use)
}`),
    ).toMatchInlineSnapshot(`
  "function f (a) {
    let x = start()
    let y = 1
    use(x)
    ;({ x, y } = g(a, x))
    ;[x, y].forEach(use)
  }

  function g (a, x) {
    if (a) x = 1
    const y = a
    return { x, y }
  }"
`);
  });

  test('stands in braces in JSX', async () => {
    expect(
      await extracted(`const List = ({ items }) => {
  return (
    <div>
      «<ul>
        {items ? <li>Some</li> : null}
      </ul>»
    </div>
  );
};`),
    ).toMatchInlineSnapshot(`
  "const List = ({ items }) => {
    return (
      <div>
        {g(items)}
      </div>
    );
  };

  function g(items) {
    return (
      <ul>
        {items ? <li>Some</li> : null}
      </ul>
    );
  }"
`);
  });
});

describe('a new function', () => {
  test('keeps the text of a template, and the strictness of a class', async () => {
    expect(
      await extracted(`class A {
  m(a) {
    if (a) {
      «if (a.b) use(\`one
      two\`);»
    }
  }
}`),
    ).toMatchInlineSnapshot(`
  "class A {
    m(a) {
      if (a) {
        g(a);
      }
    }
  }

  function g(a) {
    'use strict';

    if (a.b) use(\`one
        two\`);
  }"
`);
  });

  test('is given `this` where a method would show, in the spacing of its file', async () => {
    expect(
      await extracted(`A.prototype.m = function ( a ) {

\tif ( ! a ) {

\t\t«if ( this.b ) {

\t\t\tuse( a );

\t\t}»

\t}

};`),
    ).toMatchInlineSnapshot(`
  "A.prototype.m = function ( a ) {

  	if ( ! a ) {

  		g.call( this, a );

  	}

  };

  function g( a ) {

  	if ( this.b ) {

  		use( a );

  	}

  }"
`);
  });

  test('is a callback with a name', async () => {
    expect(
      await extracted(`function f(items, limit) {
  // The small ones.
  return items.filter(«(item) => {
    return item && item.size < limit;
  }»);
}`),
    ).toMatchInlineSnapshot(`
  "function f(items, limit) {
    const g = (item) => {
      return item && item.size < limit;
    };

    // The small ones.
    return items.filter(g);
  }"
`);
  });
});

describe('a reshape', () => {
  test('makes a guard clause', async () => {
    expect(
      await reshaped(
        'invert',
        `function f(rows) {
  for (const row of rows) {
    «if (row.isOpen && !row.isEmpty && row.kind !== 'x') {
      // Count it.
      use(row);
    }»
  }
}`,
      ),
    ).toMatchInlineSnapshot(`
  "function f(rows) {
    for (const row of rows) {
      if (!row.isOpen || row.isEmpty || row.kind === 'x') {
        continue;
      }

      // Count it.
      use(row);
    }
  }"
`);
  });

  test('merges conditions with their precedence', async () => {
    expect(
      await reshaped(
        'merge',
        `function f(a, b) {
  «if (a || b) {
    // Only new ones.
    if (a.isNew) {
      use();
    }
  }»
}`,
      ),
    ).toMatchInlineSnapshot(`
  "function f(a, b) {
    // Only new ones.
    if ((a || b) && a.isNew) {
      use();
    }
  }"
`);
  });

  test('makes a switch', async () => {
    expect(
      await reshaped(
        'switch',
        `function f(a) {
  «if (a === 1 || a === 2) {
    const b = use();
    more(b);
  } else if (a === 3) return;
  else if (a === 4) use();
  else other();»
}`,
      ),
    ).toMatchInlineSnapshot(`
  "function f(a) {
    switch (a) {
      case 1:
      case 2: {
        const b = use();
        more(b);
        break;
      }
      case 3:
        return;
      case 4:
        use();
        break;
      default:
        other();
    }
  }"
`);
  });
});

describe('a new method', () => {
  const base = `export default class Base {
  draw(rows) {
    this.start();
    for (const row of rows) {
      for (const cell of row) {
        if (cell) this.paint(cell);
      }
    }
  }
}`;
  const rewrite = async (other) => {
    const files = Object.entries({ '/base.js': base, '/other.js': other }).map(([absolutePath, text]) => ({
      absolutePath,
      text,
    }));
    const project = { read: (language) => (language === 'javascript' ? files : []) };
    const { text, functions } = await rewriteFile(base, {
      path: 'base.js',
      absolutePath: '/base.js',
      limit: 3,
      project,
    });
    return { text, name: functions[0].plan.extractions[0].name };
  };

  test('has no name that a subclass has', async () => {
    const { name } = await rewrite('');
    expect((await rewrite(`class Other { ${name}() {} }`)).name).toBe(name);
    expect((await rewrite(`import Parent from './base.js'; class Heir extends Parent { ${name}() {} }`)).name).not.toBe(
      name,
    );
  });

  test.each([
    'Base.prototype.draw.call(other, []);',
    'lists.forEach(new Base().draw);',
    'const { size, draw } = new Base();',
    'const base = new Base(); use({ draw: base.draw });',
  ])('is a function where its caller is borrowed: %s', async (other) => {
    const { text, name } = await rewrite(other);
    expect(text).toContain(`${name}.call(this, `);
  });

  test.each([
    'const base = new Base(); if (base.draw) base.draw([]);',
    'const base = new Base(); base.draw = base.draw.bind(base); use(base.draw);',
    'use(options.draw);',
  ])('stays a method beside %s', async (other) => {
    const { text, name } = await rewrite(other);
    expect(text).toContain(`this.${name}(`);
  });
});
