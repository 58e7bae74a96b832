// Functions that any sound plan can simplify, whatever cuts and names it chooses.
const SECTIONS = ['order', 'refund', 'note'];

const pythonSection = (kind) => `    # Count the ${kind}s
    ${kind}_count = 0
    for ${kind} in book["${kind}s"]:
        if ${kind}["open"]:
            for line in ${kind}["lines"]:
                if line > limit:
                    ${kind}_count += line
            ${kind}_count += 1
`;

const scriptSection = (kind) => `  // Count the ${kind}s
  let ${kind}Count = 0;
  for (const ${kind} of book.${kind}s) {
    if (${kind}.open) {
      for (const line of ${kind}.lines) {
        if (line > limit) {
          ${kind}Count += line;
        }
      }
      ${kind}Count += 1;
    }
  }
`;

const goSection = (kind) => `\t// Count the ${kind}s
\t${kind}Count := 0
\tfor _, ${kind} := range book {
\t\tif len(${kind}) > 0 {
\t\t\tfor _, line := range ${kind} {
\t\t\t\tif line > limit {
\t\t\t\t\t${kind}Count += line
\t\t\t\t}
\t\t\t}
\t\t\t${kind}Count++
\t\t}
\t}
`;

const sections = (section) => SECTIONS.map(section).join('\n');
const COUNTS = 'orderCount + refundCount + noteCount';

/** Each has a cognitive complexity of 30. */
export const tally = {
  py: (name = 'tally') =>
    `def ${name}(book, limit):\n${sections(pythonSection)}\n    return order_count + refund_count + note_count\n`,
  js: (name = 'tally') =>
    `export function ${name}(book, limit) {\n${sections(scriptSection)}\n  return ${COUNTS};\n}\n`,
  ts: (name = 'tally') =>
    `type Book = Record<'orders' | 'refunds' | 'notes', { open: boolean; lines: number[] }[]>;\n\n${tally.js(name).replace('book, limit)', 'book: Book, limit: number): number')}`,
  go: (name = 'Tally') =>
    `package p\n\nfunc ${name}(book [][]int, limit int) int {\n${sections(goSection)}\n\treturn ${COUNTS}\n}\n`,
};

export const indent = (text) => text.replace(/^(?=.)/gm, '    ');
