// Code for tests about change: each function has words of its own, as real ones do.

/** `depth` nested ifs around some work, indented by `level`. */
export const nest = (word, depth, level = 1) =>
  Array.from(
    { length: depth },
    (_, n) => `${'    '.repeat(level + n)}if ${word}_${n}(order, limit) > order.${word}[${n}]:\n`,
  ).join('') + `${'    '.repeat(level + depth)}order.record_${word}(limit)\n`;

export const define = (name, ...parts) => `def ${name}(order, limit):\n${parts.join('')}    return order\n\n\n`;

export const SWALLOW = '    try:\n        order.send()\n    except:\n        pass\n';

export const PRICE = define('price', nest('tax', 8), nest('rebate', 8));
export const SHIP = define('ship', nest('route', 7));

export const NO_DEAD_CODE = '[dead_code]\nenabled = false\n';
