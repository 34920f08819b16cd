import { GetOpt, no_argument, optional_argument, required_argument } from "getopt-long";
import type { GetOptError, LongOption, Opt } from "getopt-long";
import { is } from "./is.js";

declare const argv: string[];
type Always = -1 | 0 | 1 | "?" | ":";

const g = new GetOpt(argv, "+:vo:c::", [
  { name: "verbose", has_arg: no_argument, val: "v" },
  { name: "size", has_arg: required_argument, val: 256 },
  { name: "color", has_arg: optional_argument },
  { name: "loud", flag: { value: 0 }, val: 7 },
]);
is<Always | "v" | "o" | "c" | 256 | "color">()(g.getNextOpt());
is<Always | "W" | "é" | "😀">()(new GetOpt(argv, "-W;é😀:").getNextOpt());
is<Always | "a">()(new GetOpt(argv, "a", undefined, { progname: "p" }).getNextOpt());
is<Always | "a">()(new GetOpt(argv, "a", null).getNextOpt());
is<Always | "a">()(new GetOpt(argv, "a", []).getNextOpt());

switch (g.getNextOpt()) {
  // @ts-expect-error: undeclared
  case "z":
  // @ts-expect-error: it returns its val
  case "verbose":
  // @ts-expect-error: it goes into the cell
  case 7:
}

for (const { opt, optarg, error } of g) {
  if (opt === "v") is<null>()(optarg);
  if (opt === "o" || opt === 256 || opt === 1) is<string>()(optarg);
  if (opt === "c" || opt === "color") is<string | null>()(optarg);
  if (opt === "?") is<GetOptError>()(error);
}

declare const optstring: string;
declare const table: LongOption[];
is<string | number>()(new GetOpt(argv, optstring).getNextOpt());
is<string | number>()(new GetOpt(argv, "v", table).getNextOpt());

const loose = [{ name: "a", has_arg: required_argument, val: "a" }, { name: "b" }];
for (const { opt } of new GetOpt(argv, "", loose)) if (opt === "anything") break;

const ported = new GetOpt(argv, "a", [{ name: "all", has_arg: 0, flag: 0, val: "b" }], {
  dialect: "bsd",
});
declare const c: Opt<typeof ported>;
is<Always | "a" | "b">()(c);
for (const entry of table) {
  entry.name = String(entry.flag?.value);
  if (entry.flag) entry.flag.value = entry.val = entry.has_arg = 1;
}
declare let loud: number;
// @ts-expect-error: a variable is no cell
table.push({ name: "loud", flag: loud });

export const anyParser: GetOpt[] = [g, new GetOpt(argv, "a")];
g.opterr = false;
g.optind++;
// @ts-expect-error: read-only
g.operands = [];
// @ts-expect-error: it is permuted in place
export const frozen = new GetOpt(Object.freeze(argv), "");
// @ts-expect-error: an entry needs a name
export const nameless = new GetOpt(argv, "", [{ val: "v" }]);
