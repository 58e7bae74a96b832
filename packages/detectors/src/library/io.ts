import type { Language } from '@debtmap/model';

const forScripts = (pattern: RegExp): Record<'javascript' | 'typescript', RegExp> => ({
  javascript: pattern,
  typescript: pattern,
});

/** Calls that hold their thread until the outside world answers, by their full names. */
export const BLOCKING: Partial<Record<Language, RegExp>> = {
  rust: /^(?:std\.(?:fs\.(?:read\w*|write|copy|File\.(?:open|create))|thread\.sleep|net\.TcpStream\.connect)|thread\.sleep|reqwest\.blocking\.get)$/,
  python:
    /^(?:time\.sleep|(?:requests|httpx)\.(?:get|post|put|patch|delete|head|request)|urllib\.request\.urlopen|subprocess\.(?:run|call|check_\w+)|os\.system|open)$/,
  ...forScripts(/^(?:fs\.(?:(?:read|write|append|copy)File|readdir|cp)|child_process\.(?:exec|execFile|spawn))Sync$/),
};

/** Calls that make a round trip to a disk, a server or a database. */
export const ROUND_TRIPS: Record<Language, RegExp> = {
  rust: /(?:^|\.)(?:fs\.(?:read|read_to_string|write)|File\.(?:open|create)|reqwest\.(?:blocking\.)?get|sqlx\.query\w*)$/,
  python:
    /^(?:open|(?:requests|httpx)\.(?:get|post|put|patch|delete|request)|urllib\.request\.urlopen|subprocess\.(?:run|call|check_\w+))$|(?:cur(?:sor)?|db|conn(?:ection)?|session)\.(?:execute|query)$|\.objects\.(?:get|create|get_or_create)$/,
  go: /^(?:(?:os|ioutil)\.(?:Open|(?:Read|Write)File)|http\.(?:Get|Post))$|(?:db|DB|tx|conn)\.(?:Query|QueryRow|Exec)(?:Context)?$/,
  ...forScripts(
    /^(?:fetch|axios(?:\.\w+)?|fs\.(?:promises\.)?(?:read|write|append)File(?:Sync)?)$|(?:db|pool|client|conn(?:ection)?)\.(?:query|execute)$/,
  ),
};

/** Calls that open something which the caller has to close. Rust closes by itself. */
export const OPENERS: Partial<Record<Language, RegExp>> = {
  python:
    /^(?:(?:io\.|codecs\.|gzip\.|tarfile\.)?open|sqlite3\.connect|socket\.(?:socket|create_connection)|zipfile\.ZipFile|urllib\.request\.urlopen)$/,
  go: /^(?:os\.(?:Open|OpenFile|Create)|net\.Dial|http\.(?:Get|Post)|zip\.OpenReader)$|(?:db|DB|tx)\.Query(?:Context)?$/,
  ...forScripts(/^fs\.(?:openSync|promises\.open)$/),
};

export const SLEEPS =
  /^(?:time\.[sS]leep|(?:std\.)?thread\.sleep|asyncio\.sleep|tokio\.time\.sleep|timers\.promises\.setTimeout|sleep|delay|cy\.wait|page\.waitForTimeout)$/;
