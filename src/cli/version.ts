// What the executables print for --version.

/** The build replaces this name with the version in package.json. */
declare const PACKAGE_VERSION: string;

export function version(name: string): string {
  return `${name} from getopt-long ${PACKAGE_VERSION}\n`;
}

/**
 * What `getopt-long --version` prints. Scripts tell GNU's getopt from BSD's by this line, in three
 * ways: it starts with "getopt", it has the phrase "getopt from util-linux", and its first number is
 * at least 2. So the line is the same whatever name the command was called by.
 */
export function getoptVersion(): string {
  return version("getopt (compatible with getopt from util-linux 2.38)");
}
