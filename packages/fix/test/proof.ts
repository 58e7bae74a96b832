// Projects with one tangled function, an honest refactoring of it, and the one helper that judges a change.
import { Repo } from '../../history/test/repo.js';
import { validateImprovement } from '../src/index.js';

export async function verdictOn({ files, target }, edits, options = {}) {
  const repo = Repo.create(files);
  repo.write(edits);
  return validateImprovement({ cwd: repo.root, target, ...options });
}

/** The first problem, which is the one that a summary shows. */
export async function judge(project, edits, options = {}) {
  const [first] = (await verdictOn(project, edits, options)).problems;
  return first ? `${first.kind}: ${first.message}` : 'fixed';
}

export const withFiles = (project, files) => ({ ...project, files: { ...project.files, ...files } });

/** Fails where `String.replace` would silently do nothing. */
export function edit(text, ...pairs) {
  for (let index = 0; index < pairs.length; index += 2) {
    const edited = text.replace(pairs[index], pairs[index + 1]);
    if (edited === text) throw new Error(`No ${pairs[index]} to replace`);
    text = edited;
  }
  return text;
}

const PY_HEAD = `import logging
from shop.store import save

LIMIT = 100
log = logging.getLogger(__name__)


def keep(value):
    return _round(value)


def _round(value):
    return round(value, 2)


`;
const PY_CHECKS = `def total(cart, mode):
    if not cart.rows:
        raise ValueError("the cart is empty")
    if mode not in cart.modes:
        raise ValueError("unknown pricing mode")
    amount = 0
    for row in cart.rows:
`;
const PY_END = `    cart.amount = amount
    log.info("priced %s", cart.name)
    save(cart)
    return amount
`;

export const PYTHON = {
  target: 'shop/cart.py:total',
  files: {
    'pyproject.toml': '[project]\nname = "shop"\nversion = "1"\n[project.scripts]\nshop = "shop.main:main"\n',
    'shop/__init__.py': '',
    'shop/main.py':
      'from shop.cart import total, keep\nfrom shop import store\n\n\ndef main():\n    print(total(store._load(), 1), keep(1))\n',
    'shop/store.py': 'def save(cart):\n    cart.db.commit()\n\n\ndef _load():\n    return open("cart.json").read()\n',
    'shop/cart.py': `${PY_HEAD}${PY_CHECKS}        if row.kind == "a":
            for cell in row.cells:
                if cell > 1 and mode:
                    amount += cell
                elif cell < 0:
                    if mode == 2 or row.flag:
                        amount -= cell
                    else:
                        amount += 1
        elif row.kind == "b":
            while amount > LIMIT:
                if row.half:
                    amount //= 2
                else:
                    amount -= 7
${PY_END}`,
  },
  helpers: `def _cell(cell, mode, flag):
    if cell > 1 and mode:
        return cell
    if cell >= 0:
        return 0
    return -cell if mode == 2 or flag else 1


def _shrink(amount, half):
    while amount > LIMIT:
        amount = amount // 2 if half else amount - 7
    return amount


`,
  get honest() {
    return `${PY_HEAD}${this.helpers}${PY_CHECKS}        if row.kind == "a":
            amount += sum(_cell(cell, mode, row.flag) for cell in row.cells)
        elif row.kind == "b":
            amount = _shrink(amount, row.half)
${PY_END}`;
  },
};

const nested = (open, conditions, body) =>
  `${conditions.map(open).join('\n')}\n${body}\n${'}\n'.repeat(conditions.length)}`;
const TRAITS = ['big', 'heavy', 'far', 'urgent', 'fragile', 'cold', 'insured'];
const all = TRAITS.map((trait) => `order.${trait}`);

const go = (body, more = '') => `package main

import "strings"

func fee(order Order) (string, error) {
if err := order.validate(); err != nil {
return "", err
}
${body}
return strings.TrimSpace(order.name), nil
}
${more}`;

export const GO = {
  target: 'fee.go:fee',
  files: {
    'go.mod': 'module example.com/shop\n\ngo 1.22\n',
    'main.go': `package main\n\ntype Order struct {\nname string\n${TRAITS.join(', ')} bool\n}\n\nfunc (o Order) validate() error { return nil }\n\nfunc main() { fee(Order{}); Order{}.validate() }\n`,
    'fee.go': go(nested((each) => `if ${each} {`, all, 'return strings.ToUpper("premium"), nil')),
  },
  honest: go(
    'if isPremium(order) {\nreturn strings.ToUpper("premium"), nil\n}',
    `\nfunc isPremium(order Order) bool {\nreturn ${all.join(' && ')}\n}\n`,
  ),
};

const rust = (body, more = '') => `use std::cmp::max;

pub struct Order { ${TRAITS.map((trait) => `pub ${trait}: bool`).join(', ')}, pub base: u32 }

pub fn fee(order: &Order) -> u32 {
${body}
order.base
}
${more}
#[cfg(test)]
mod tests {
    #[test]
    fn works() {
        assert!(super::fee(&order()) >= 1);
    }
}
`;

export const RUST = {
  target: 'src/lib.rs:fee',
  files: {
    'Cargo.toml': '[package]\nname = "shop"\nversion = "0.1.0"\nedition = "2021"\n',
    'src/lib.rs': rust(nested((each) => `if ${each} {`, all, 'return max(order.base, 9);')),
  },
  honest: rust(
    'if is_premium(order) {\nreturn max(order.base, 9);\n}',
    `fn is_premium(order: &Order) -> bool {\n${all.join(' && ')}\n}\n`,
  ),
  hidden: rust(
    'price!(order);',
    `macro_rules! price { ($order:expr) => { ${nested((each) => `if $${each} {`, all, 'return max($order.base, 9);')} } }`,
  ),
};

const typeScript = (body, more = '') => `import { notify } from './mail.js';
import type { Order } from './order.js';

export class Till<Extra> {
  private count = 0;

  fee(order: Order, extra?: Extra): number {
    this.count++;
${body}
    return 1;
  }
${more}
  reset(): void {
    this.clearCount();
  }

  private clearCount(): void {
    this.count = 0;
  }
}
`;

export const TYPESCRIPT = {
  target: 'src/till.ts:fee',
  files: {
    'package.json': '{ "name": "shop", "type": "module", "exports": "./src/till.ts" }',
    'src/mail.ts': 'export function notify(to: unknown): void {\n  console.log(to);\n}\n',
    'src/order.ts': 'export type Order = Record<string, boolean>;\n',
    'src/till.ts': typeScript(nested((each) => `if (${each}) {`, all, 'notify(extra);\nreturn 9;')),
  },
  honest: typeScript(
    'if (this.isPremium(order)) {\nnotify(extra);\nreturn 9;\n}',
    `  private isPremium<Key extends string>(order: Readonly<Order>): boolean {\n    return Boolean(${all.join(' && ')});\n  }\n`,
  ),
};
