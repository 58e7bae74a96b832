// Runs a generated program, and notes all that it does.
import { compileFunction } from 'node:vm';

const INPUTS = [0, 1, 2, undefined].flatMap((a) => [0, 1, 3].map((b) => [a, b]));

const show = (value) =>
  value instanceof Error
    ? value.name
    : value instanceof Promise
      ? 'a promise'
      : Array.isArray(value)
        ? value.map(show)
        : value;

function toolsFor(events, seed) {
  const kept = [];
  let flips = seed;
  const attempt = (callback) => {
    try {
      events.push(['gave', show(callback.call({ n: 2 }))]);
    } catch (error) {
      events.push(['failed', show(error)]);
    }
  };
  return {
    log: (value) => (events.push(['log', show(value)]), value),
    coin: () => (flips = (flips * 75 + 74) % 65537) % 3 > 0,
    risk(value) {
      if (value === 1) throw new RangeError();
      return value;
    },
    later(value) {
      const promise = value === 2 ? Promise.reject(new RangeError()) : Promise.resolve(value);
      promise.catch(() => undefined);
      return promise;
    },
    keep: (callback) => kept.length < 10 && events.length < 500 && kept.push(callback),
    twice: (callback) => [callback, callback].forEach(attempt),
    flush: () => kept.splice(0).forEach(attempt),
  };
}

/** Some runs end early, by `return` or by `throw`. */
function drive(generator, events, seed) {
  for (let turn = 0; ; turn++) {
    const { done, value } = generator[turn === 2 ? ['next', 'return', 'throw'][seed % 3] : 'next'](turn);
    events.push(['yielded', show(value)]);
    if (done) return;
  }
}

export async function observe(program) {
  const load = compileFunction(`${program}\n;return run;`, Object.keys(toolsFor([], 0)));
  const events = [];
  for (const [seed, input] of INPUTS.entries()) {
    const own = [];
    const tools = toolsFor(own, seed);
    try {
      const result = load(...Object.values(tools))(...input);
      if (result?.next) drive(result, own, seed);
      else own.push(['returned', show(await result)]);
    } catch (error) {
      own.push(['threw', show(error)]);
    }
    tools.flush();
    events.push(own);
  }
  return events;
}
