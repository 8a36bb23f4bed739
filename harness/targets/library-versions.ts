/** Which release of a built-in library a run would load, and whether its adapter fits that release. */
import type { Source } from '../../reports/schema/report.ts';
import { quoted, UsageError } from '../usage-error.ts';
import { BUILT_INS } from './built-in.ts';
import { installedVersion, shippedVersion } from './packages.ts';

const libraryOf = ({ kind, target }: Source) => (kind === 'built-in' ? BUILT_INS.get(target) : undefined);

/** Undefined when it is not installed, or is no library. */
export function libraryVersion(source: Source): string | undefined {
  const library = libraryOf(source);
  return library?.package && (library.shipped ? shippedVersion : installedVersion)(library.package);
}

/** Why the installed release cannot be used. One that is newer than we know, or has no number, is given its chance. */
export function unsupportedVersion(source: Source): string | undefined {
  const oldest = libraryOf(source)?.oldest;
  const version = oldest && libraryVersion(source);
  const isOlder = version && /^\d/.test(version) && version.localeCompare(oldest, 'en', { numeric: true }) < 0;
  return isOlder ? `${version} is installed, and the adapter needs ${oldest} or later` : undefined;
}

export function isInstalled(source: Source): boolean {
  return !libraryOf(source)?.package || (libraryVersion(source) !== undefined && !unsupportedVersion(source));
}

/** For a library without which there is nothing to do. */
export function absenceError(source: Source): UsageError {
  const unsupported = unsupportedVersion(source);
  return new UsageError(
    unsupported
      ? `unsupported version of ${quoted(source.target)}: ${unsupported}`
      : `${quoted(source.target)} is not installed: npm install ${source.target}`,
  );
}
