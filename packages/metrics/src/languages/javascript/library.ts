import { anyOf, type Library } from '../../effects/library.js';

export const LIBRARY: Library = {
  effects: {
    file_io: anyOf(`
    fs.% fs-extra.% localStorage.% sessionStorage.% Deno.(read|write|open)% Bun.(file|write)`),
    network: anyOf(`
    fetch window.fetch axios% got ky% https?.(get|request|createServer) net.% dns.% WebSocket XMLHttpRequest
    EventSource navigator.sendBeacon`),
    database: anyOf(`
    (%.)?(knex|prisma|redis|sequelize|indexedDB).% (%.)?(pool|conn|connection).(query|execute|connect|commit|rollback)
    (%.)?db.(%.)?(query|exec|run|all|get|put|prepare|transaction|select|insert|update|delete|create|save|find[A-Z]|collection)~`),
    process: anyOf('child_process.% execa% process.(exit|kill|chdir|cwd|on|abort) os.%'),
    console: anyOf(`
    console.% process.std(out|err|in).% (%.)?(log|logger).(debug|info|warn|error|trace|log) alert confirm prompt`),
    clock: anyOf(`
    Date.now performance.now process.hrtime% (window.)?(set|clear)(Timeout|Interval|Immediate)
    (window.)?requestAnimationFrame timers.%`),
    randomness: anyOf('Math.random crypto.(random%|getRandomValues) uuid.v[147] nanoid%'),
  },
  blocking: anyOf('%Sync'),
  pureFunctions: anyOf(`
    Math.% Number(.~)? String(.~)? Boolean BigInt Symbol(.for)? parse(Int|Float) is(NaN|Finite) JSON.% Array(.~)?
    Object.(keys|values|entries|fromEntries|is%|has%|get%|create|prototype.%) (Weak)?(Map|Set) RegExp URL
    URLSearchParams ([A-Z]~)?Error (Ui|I)nt%Array Float%Array ArrayBuffer% (en|de)codeURI% structuredClone
    path.(join|dirname|basename|extname|normalize|parse) Date.(UTC|parse) Promise.(resolve|reject) atob btoa`),
  mutatingFunctions: anyOf(`
    Object.(assign|defineProperty|defineProperties|setPrototypeOf|freeze) Reflect.(set|deleteProperty)`),
  pureMethods: anyOf(`
    map filter reduce reduceRight flatMap flat forEach find findIndex findLast findLastIndex some every slice concat
    join includes indexOf lastIndexOf at keys values entries has get split trim% startsWith endsWith substring
    substr charAt charCodeAt codePointAt replace replaceAll repeat pad(Start|End) match matchAll search normalize
    localeCompare to(Lower|Upper)Case to(String|Fixed|Precision|Sorted|Reversed|ISOString) valueOf hasOwnProperty
    getTime test`),
  mutatingMethods: anyOf(`
    push pop shift unshift splice sort reverse fill copyWithin set add delete clear append% remove%
    (add|remove)EventListener setAttribute`),
  makers: anyOf(`
    map filter flatMap flat slice concat split from of keys values entries fromEntries create parse clone
    structuredClone toSorted toReversed`),
  higherOrder: anyOf('map filter reduce% flatMap forEach find% some every sort toSorted'),
  ambient: anyOf('window document globalThis global self process navigator location history'),
  implicitReceiver: 'this',
};
