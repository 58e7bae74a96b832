import { describe, expect, test } from 'vitest';
import { detectIn } from './detect-in.js';

const MARK = / *«(.+?)»/g;

/**
 * `«rule severity»` marks a finding on its line, and any other ErrorSwallowing finding fails.
 * Marks are stripped first, since a comment could pass for an explanation.
 */
async function check(files, config) {
  const entries = Object.entries(files);
  const expected = entries.flatMap(([file, text]) =>
    text
      .split('\n')
      .flatMap((line, index) => [...line.matchAll(MARK)].map(([, mark]) => `${file}:${index + 1} ${mark}`)),
  );
  const stripped = Object.fromEntries(entries.map(([file, text]) => [file, text.replace(MARK, '')]));
  const { findings, diagnostics } = await detectIn(stripped, config);
  const found = findings.filter(({ debt_type }) => debt_type === 'ErrorSwallowing');
  expect(diagnostics).toEqual([]);
  expect(found.map(({ file, line, rule, severity }) => `${file}:${line} ${rule} ${severity}`).sort()).toEqual(
    expected.sort(),
  );
  return found;
}

/** Each snippet is a test. What they call is declared after them, so that its return type is known. */
function cases(file, declarations, snippets) {
  test.each(Object.entries(snippets))('%s', (_, snippet) => check({ [file]: `${snippet}\n${declarations}` }));
}

const RUST = `
use std::fs;
fn open_ledger() -> Result<Ledger, Fault> { Ledger::open() }
fn decode(text: &str) -> Result<Ledger, Fault> { Ledger::decode(text) }
fn audit(entry: &Entry) -> Result<bool, Fault> { entry.audit() }
fn nickname() -> Option<String> { None }
async fn upload(photo: Photo) -> Result<(), Fault> { photo.send().await }
`;

describe('Rust panics', () =>
  cases('src/lib.rs', RUST, {
    'panic!': 'fn grade(mark: u8) -> char { panic!("no grades yet") } «panic critical»',
    'panic! over an error or an argument': `
      fn motd(at: &Path) -> String { fs::read_to_string(at).unwrap_or_else(|why| panic!("{why}")) } «panic high»
      fn unit(name: &str) -> u8 { match name { "k" => 10, _ => panic!("no unit {name}") } } «panic medium»
      pub fn half(size: u8) -> u8 { if size == 0 { panic!("too small") } size / 2 } «panic low»`,
    'unwrap on a Result': 'fn motd(at: &Path) -> String { fs::read_to_string(at).unwrap() } «unwrap high»',
    'unwrap on an Option': 'fn seat(plan: &Plan, row: u8) -> Seat { plan.get(&row).unwrap() } «unwrap high»',
    'unwrap on a call within the project': 'pub fn ledger() -> Ledger { open_ledger().unwrap() } «unwrap high»',
    'expect with a generic or empty message': `
      fn width(text: &str) -> u8 { text.parse().expect("failed to parse") } «vague-expect low»
      fn host(table: &Table) -> &str { table.get("host").expect("not found") } «vague-expect low»
      fn port(table: &Table) -> &str { table.get("port").expect("missing") } «vague-expect low»
      fn ledger() -> Ledger { open_ledger().expect("") } «vague-expect low»`,
    'unfinished code': `
      fn postage(grams: u32) -> u32 { todo!("look up the rates") } «unfinished-code medium»
      fn refund() { unimplemented!() } «unfinished-code low»`,
    'unreachable! with no reason': `
      fn side(coin: u8) -> char {
        match coin {
          0 => 'h',
          1 => 't',
          _ => unreachable!(), «bare-unreachable low»
        }
      }`,
    'several in one tangled function': `
      fn settle(entry: Entry) -> bool {
        if entry.is_large {
          if audit(&entry).unwrap() { «unwrap low»
            match open_ledger() {
              Ok(_) => {},
              Err(_) => return false, «ignored-err-arm medium»
            }
            decode(&entry.memo).unwrap(); «unwrap medium»
            return true;
          }
        }
        false
      }`,
    'not ?': 'pub fn ledger() -> Result<Ledger, Fault> { Ok(open_ledger()?) }',
    'not an Option made into an error':
      'fn seat(plan: &Plan, row: u8) -> Result<Seat> { plan.get(&row).ok_or_else(|| anyhow!("no row {row}")) }',
    'not a parse with context':
      'fn width(text: &str) -> Result<u8> { text.parse().with_context(|| format!("{text} is no width")) }',
    'not expect with a reason':
      'fn host(table: &Table) -> &str { table.get("host").expect("the installer always writes a host") }',
    'not a lock': 'fn count(shared: &Mutex<u8>) -> u8 { *shared.lock().unwrap() }',
    'not a test': '#[test]\nfn opens() { assert!(open_ledger().unwrap().is_empty()); }',
    'not a helper in a test module': '#[cfg(test)]\nmod checks { fn sample() -> Ledger { open_ledger().unwrap() } }',
  }));

describe('Rust swallowing', () =>
  cases('src/lib.rs', RUST, {
    'if let Ok with no else':
      'fn resize(text: &str) { if let Ok(width) = text.parse::<u8>() { apply(width); } } «if-let-ok low»',
    'if let Ok with an empty else':
      'fn show(loaded: Result<Page, Fault>) { if let Ok(page) = loaded { draw(page); } else {} } «if-let-ok medium»',
    'let Ok with an else that only returns':
      'fn end_year() { let Ok(ledger) = open_ledger() else { return }; seal(ledger); } «if-let-ok medium»',
    'let _ on a Result': `
      fn stamp(day: &str) { let _ = fs::write("stamp", day); } «discarded-result medium»
      fn warm() { let _ = open_ledger(); } «discarded-result low»`,
    '.ok() as a statement': 'fn width(text: &str) -> u8 { text.parse::<u8>().ok(); 0 } «discarded-ok low»',
    'an Err arm that ignores a file error': `
      fn motd(at: &Path) -> Option<String> {
        match fs::read_to_string(at) {
          Ok(text) => Some(text),
          Err(_) => None, «ignored-err-arm medium»
        }
      }`,
    'an Err arm that ignores a parse error': `
      fn try_width(text: &str) -> Option<u8> {
        match text.parse::<u8>() {
          Ok(width) => Some(width),
          Err(_) => None, «ignored-err-arm low»
        }
      }`,
    unwrap_or: 'fn ledger() -> Ledger { open_ledger().unwrap_or(Ledger::EMPTY) } «silent-default medium»',
    'unwrap_or_else after a chain':
      'fn owner() -> Name { open_ledger().and_then(|it| it.owner()).unwrap_or_else(|_| Name::NOBODY) } «silent-default medium»',
    unwrap_or_default: 'fn ledger() -> Ledger { open_ledger().unwrap_or_default() } «silent-default medium»',
    'not an else that fails': `
      fn resize(text: &str) -> Result<()> {
        if let Ok(width) = text.parse::<u8>() { apply(width); Ok(()) } else { Err(anyhow!("{text} is no width")) }
      }`,
    'not an else that logs':
      'fn show(loaded: Result<Page, Fault>) { if let Ok(page) = loaded { draw(page); } else { log::error!("{loaded:?}"); } }',
    'not a write that is passed up':
      'fn stamp(day: &str) -> Result<()> { fs::write("stamp", day).context("cannot write the stamp")?; Ok(()) }',
    'not an Err arm that logs': `
      fn motd(at: &Path) -> Option<String> {
        match fs::read_to_string(at) { Ok(text) => Some(text), Err(why) => { log::warn!("{why}"); None } }
      }`,
    'not a default that is logged': `
      fn ledger() -> Ledger {
        match open_ledger() { Ok(found) => found, Err(why) => { log::warn!("{why}"); Ledger::default() } }
      }`,
    'not an Option, nor an unknown type': `
      fn label() -> String { nickname().unwrap_or_default() }
      fn touch() { let _ = nickname(); let _ = elsewhere::poke(); }
      fn size() -> u8 { elsewhere::size().unwrap_or(0) }`,
  }));

describe('Rust lost context', () =>
  cases('src/lib.rs', RUST, {
    'map_err that drops the cause':
      'fn ledger() -> Result<Ledger, Halt> { open_ledger().map_err(|_| Halt::Ledger) } «replaced-error medium»',
    'an error made into a string':
      'fn ledger() -> Result<Ledger, String> { open_ledger().map_err(|why| why.to_string()) } «stringified-error low»',
    'boxed and stringly error types': `
      pub fn start() -> Result<(), Box<dyn Error>> { Ok(()) } «untyped-error low»
      pub fn stop() -> Result<(), String> { Ok(()) } «untyped-error low»`,
    'file errors gathered with no path': `
      fn pages(names: &[PathBuf]) -> Result<Vec<String>> {
        let texts = names.iter()
          .map(|name| fs::read_to_string(name)) «io-without-context low»
          .collect::<Result<Vec<_>>>()?;
        Ok(texts)
      }`,
    'not file errors that name their path': `
      fn pages(names: &[PathBuf]) -> Result<Vec<String>> {
        let texts = names.iter()
          .map(|name| fs::read_to_string(name).with_context(|| format!("page {name:?}")))
          .collect::<Result<Vec<_>>>()?;
        Ok(texts)
      }`,
  }));

describe('Rust tasks', () =>
  cases('src/lib.rs', RUST, {
    'a future that is never awaited': 'async fn share(photo: Photo) { upload(photo); } «dropped-future high»',
    'results dropped in a loop':
      'async fn share(album: Vec<Photo>) { for photo in album { tokio::spawn(async move { upload(photo).await }); } } «detached-task high»',
    'a handle that is dropped':
      'async fn back_up() { tokio::spawn(async { elsewhere::mirror().await }); } «detached-task high»',
    'a call spawned with no handle':
      'async fn share(album: Vec<Photo>) { for photo in album { tokio::spawn(upload(photo)); } } «detached-task medium»',
    'a select! branch that ignores its result': `
      async fn share(photo: Photo) {
        tokio::select! {
          sent = upload(photo) => {} «ignored-select-branch medium»
          _ = tokio::time::sleep(PATIENCE) => { println!("too slow"); }
        }
      }`,
    'not handles that are gathered and awaited': `
      async fn share(album: Vec<Photo>, extra: Vec<Photo>) -> Result<()> {
        let blocks: Vec<_> = album.into_iter().map(|photo| { tokio::spawn(async move { upload(photo).await }) }).collect();
        let calls: Vec<_> = extra.into_iter().map(|photo| tokio::spawn(upload(photo))).collect();
        for task in blocks.into_iter().chain(calls) { task.await??; }
        Ok(())
      }`,
    'not a handle that is awaited':
      'async fn share(photo: Photo) -> Result<()> { let task = tokio::spawn(async { upload(photo).await }); task.await? }',
    'not a handle that is matched': `
      async fn share(photo: Photo) {
        let task = tokio::spawn(async { upload(photo).await });
        match task.await { Ok(Ok(())) => {}, Ok(Err(why)) => eprintln!("{why}"), Err(crash) => eprintln!("{crash}") }
      }`,
    'not a select! branch that passes its error up': `
      async fn share(photo: Photo) -> Result<()> {
        tokio::select! {
          sent = upload(photo) => { sent?; Ok(()) }
          _ = tokio::time::sleep(PATIENCE) => { Err(anyhow!("too slow")) }
        }
      }`,
  }));

test('a Rust task that panics unseen', () =>
  check(
    {
      'src/lib.rs': 'fn watch() { tokio::spawn(async { panic!("the disk is gone"); }); } «silent-task-panic high»',
    },
    { rules: { panic: 'off' } },
  ));

/** A function that tries some work, with these handlers. */
const attempt = (...handlers) =>
  ['def publish(post):', '    try:', '        feed.push(post)', ...handlers.map((line) => `    ${line}`)].join('\n');

describe('Python', () =>
  cases('blog.py', 'from contextlib import suppress\nasync def ping():\n    await net.ping()\n', {
    'a bare except that returns': attempt('except: return None «bare-except high»'),
    'a bare except that passes': attempt('except: pass «bare-except high»'),
    'a bare except at the top level': 'try: warm_up()\nexcept: pass «bare-except high»',
    'except Exception': attempt('except Exception: return {} «broad-except medium»'),
    'except Exception that passes': attempt('except Exception: pass «broad-except high»'),
    'except Exception with a fallback value': 'try: size = measure()\nexcept Exception: size = 0 «broad-except low»',
    'a named exception that loses data': 'try: db.save(post)\nexcept DatabaseError: pass «silent-except medium»',
    'a named exception that is passed over': attempt('except FeedError: pass «silent-except low»'),
    suppress: `
def tidy(drafts):
    for draft in drafts:
        with suppress(FileNotFoundError, PermissionError): «suppressed-exception low»
            os.remove(draft)`,
    'a lost cause': attempt('except FeedError:', '    raise Unpublished(post) «lost-cause low»'),
    'a coroutine that is never awaited': 'async def greet():\n    ping() «unawaited-coroutine high»',
    'not handlers that log': attempt(
      'except FileNotFoundError: log.error("no feed"); return None',
      'except PermissionError as why: log.warning(why)',
      'except Exception as why: log.error(why)',
    ),
    'not a handler that logs and raises': attempt('except FeedError as why: log.error(why); raise'),
    'not a broad handler that logs and raises': attempt('except Exception: log.exception("unpublished"); raise'),
    'not a handler that does work': attempt('except ValueError: queue_for_review()'),
    'not a cause that is kept': attempt('except FeedError as why: raise Unpublished(post) from why'),
    'not suppress that is documented': `
def tidy(drafts):
    """Best effort: a draft that stays behind does no harm."""
    for draft in drafts:
        with suppress(OSError):
            os.remove(draft)`,
    'not an optional import': 'try: import uvloop\nexcept ImportError: pass',
    'not a coroutine that is awaited': 'async def greet():\n    await ping()',
    'not a test': attempt('except: pass').replace('publish(post)', 'test_publish(post)'),
  }));

describe('Python exception flow', () => {
  const steps = `
class Jammed(Exception): pass
def weigh(parcel):
    if parcel.grams < 0:
        raise ValueError(parcel)
def label(parcel):
    if not parcel.address:
        raise Jammed(parcel)
def ship(parcel):
    weigh(parcel)
    label(parcel)`;
  const checkProgram = (body, marks = '') =>
    check({ 'steps.py': steps, 'run.py': program(body, marks) }, { rules: { 'uncaught-exception': 'on' } });
  const program = (body, marks) => `
from steps import Jammed, ship
def main():
    for parcel in inbox():
${body.map((line) => `        ${line}`).join('\n')}
if __name__ == "__main__":
    main() ${marks}`;

  test('names each exception that reaches the entry point, with its path and origin', async () => {
    const found = await checkProgram(['ship(parcel)'], '«uncaught-exception low» «uncaught-exception low»');
    expect(found.map(({ message, related }) => [message, related]).sort()).toEqual([
      [expect.stringMatching(/^Jammed .*main -> ship -> label$/), [{ file: 'steps.py', line: 8 }]],
      [expect.stringMatching(/^ValueError .*main -> ship -> weigh$/), [{ file: 'steps.py', line: 5 }]],
    ]);
  });

  test('leaves out what is caught on the way', async () => {
    const body = ['try: ship(parcel)', 'except ValueError as why: log.warning(why)'];
    const [{ message }] = await checkProgram(body, '«uncaught-exception low»');
    expect(message).toMatch(/^Jammed /);
  });

  test('is silent when all is caught', () =>
    checkProgram(['try: ship(parcel)', 'except (ValueError, Jammed) as why: log.warning(why)']));
});

const SCRIPT = `
async function forecast(town) { const reply = await fetch(town); return reply.json(); }
async function alertAll(town) { await pager.send(town); }
`;

describe.each(['weather.js', 'weather.ts'])('%s', (file) =>
  cases(file, SCRIPT, {
    'a rejection that nothing handles': 'forecast("Oslo"); «floating-promise low»',
    'a missing await': `
      async function warn(town) {
        await forecast(town);
        alertAll(town); «floating-promise high»
      }`,
    'a chain with no rejection handler': 'function show(town) { forecast(town).then(draw); } «unhandled-chain low»',
    'a request with no rejection handler': 'function show(url) { fetch(url).then(draw); } «unhandled-chain medium»',
    'an async callback to forEach':
      'function warn(towns) { towns.forEach(async (town) => { await alertAll(town); }); } «async-for-each high»',
    'an empty catch': 'function save(map) { try { disk.write(map); } catch (why) {} } «swallowed-error medium»',
    'a catch that returns a blank':
      'function load() { try { return disk.read(); } catch (why) { return null; } } «swallowed-error low»',
    'a lost cause':
      'function save(map) { try { disk.write(map); } catch { throw new Error("unsaved"); } } «lost-cause low»',
    'not a rejection that is handled': 'forecast("Oslo").catch((why) => console.error(why));',
    'not calls that are awaited': 'async function warn(town) { await forecast(town); await alertAll(town); }',
    'not a catch that logs and rethrows':
      'async function warn(town) { try { await alertAll(town); } catch (why) { console.error(why); throw why; } }',
    'not a cause that is kept':
      'function save(map) { try { disk.write(map); } catch (cause) { throw new Error("unsaved", { cause }); } }',
    'not an empty catch with a comment':
      'function save(map) { try { disk.write(map); } catch { /* the next save makes up for it */ } }',
  }),
);

test('a promise floats across files, through a re-export and a new name', () =>
  check({
    'mail.ts': `
      export async function send(to: string) { await smtp.deliver(to); }
      export function retry(to: string): Promise<void> { return smtp.deliver(to); }
      export function count(to: string) { return to.length; }`,
    'index.ts': 'export * from "./mail";',
    'signup.ts': `
      import { count, retry, send as post } from "./index";
      import * as mail from "./mail";
      export async function welcome(to: string) {
        post(to); «floating-promise high»
        retry(to); «floating-promise high»
        mail.send(to); «floating-promise high»
        count(to);
        void post(to);
        await post(to);
      }`,
  }));

test.each(['map.test.ts', 'map.spec.js'])('%s is test code', (file) =>
  check({ [file]: 'function save(map) { try { disk.write(map); } catch (why) {} }' }),
);

describe('Go', () => {
  const go = (snippets) =>
    Object.fromEntries(Object.entries(snippets).map(([name, code]) => [name, `package shop\n${code}`]));
  cases(
    'shop.go',
    'func charge(cents int) error { return bank.Take(cents) }',
    go({
      'a dropped error': 'func Pay() { charge(5) } «dropped-error medium»',
      'an empty error branch': 'func Pay() { if err := charge(5); err != nil {} } «empty-error-branch medium»',
      'a panic in a library': `
        func Pay() { if err := charge(5); err != nil { panic(err) } } «library-panic low»
        func Logo() []byte { data, err := os.ReadFile(at); if err != nil { panic(err) }; return data } «library-panic medium»
        func Close() error { if err := db.Commit(); err != nil { panic(err) }; return next() } «library-panic high»`,
      'an error that is seen and dropped': `
        func Size(text string) int { n, _ := strconv.Atoi(text); return n } «dropped-error low»
        func Keep(data []byte) { _ = os.WriteFile(at, data, 0o600) } «dropped-error medium»`,
      'only the path of success': 'func Pay() { if err := db.Commit(); err == nil { thank() } } «if-err-nil medium»',
      'wrapping that loses the error':
        'func Pay() error { if err := charge(5); err != nil { return fmt.Errorf("pay: %v", err) }; return nil } «unwrapped-error low»',
      'not wrapping that keeps it':
        'func Pay() error { if err := charge(5); err != nil { return fmt.Errorf("pay: %w", err) }; return nil }',
      'not a branch that logs': 'func Pay() { if err := charge(5); err != nil { log.Print(err) } }',
    }),
  );
});
