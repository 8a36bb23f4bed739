/** What a dead process left on standard error. */
import { constants } from 'node:os';
import { stripVTControlCharacters } from 'node:util';

/** Room for a sanitizer's report, whose stack traces come well before its end. */
export const KEPT_CHARACTERS = 16_000;
const KEPT_LINES = 100;

/** Lines that say why a process died, the most telling kind first. */
const TELLING = [
  /^SUMMARY: \w+Sanitizer/,
  /^(FATAL ERROR|fatal error|panic): |^thread .* (panicked at|has overflowed)|^Exception in thread /,
  /^[\w.]*(Error|Exception)\b|\berror(\[\w+\])?: |\b[Aa]ssertion\b.*\bfailed|^what\(\): /,
  /panic|not found/,
];

export function tellingLine(stderr: string): string {
  const lines = stderr.split('\n').flatMap((line) => line.trim() || []);
  const found = TELLING.map((kind) => lines.findLastIndex((line) => kind.test(line))).find((index) => index >= 0);
  const [line = '', next = ''] = lines.slice(found ?? -1);
  // Rust gives the message on a line of its own, and the number of a thread, which differs from run to run.
  const whole = line.endsWith(':') ? `${line} ${next}`.trimEnd() : line;
  return whole.replace(/^(thread '.*?') \(\d+\)/, '$1').slice(0, 300);
}

/** The last lines, without colours. */
export function endOf(stderr: string): string {
  const lines = stripVTControlCharacters(stderr).trimEnd().split(/\r?\n/);
  return lines.slice(-KEPT_LINES).join('\n').replace(/^\n+/, '');
}

/** The signals of a fault. A shell that outlives its command exits with 128 more than the one that killed it. */
const FAULTS = ['SIGILL', 'SIGTRAP', 'SIGABRT', 'SIGBUS', 'SIGFPE', 'SIGKILL', 'SIGSEGV', 'SIGSYS'] as const;

export function howItEnded(code: number | null, signal: string | null): string {
  if (signal) return `was killed by ${signal}`;
  const reported = FAULTS.find((name) => 128 + constants.signals[name] === code);
  return reported ? `was killed by ${reported} (exit code ${code})` : `exited with code ${code}`;
}
