/** The build takes it from package.json. */
declare const PACKAGE_VERSION: string;

export function version(name: string, remark = ""): string {
  return `${name} from getopt-long ${PACKAGE_VERSION}${remark}\n`;
}
