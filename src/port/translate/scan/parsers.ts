// The parser, `g`. With several scans, each gets a new one as it starts.
import type { FoundScan } from "../../find/index.js";
import { js, type JsExpression, type JsStatement } from "../../js/index.js";
import { mainEntry, settingsCode } from "../../parser-code.js";
import {
  commandLine,
  helperFunction,
  mayDiffer,
  ownNames,
  remembered,
  wordParameters,
  type Body,
  type PortModule,
} from "../model/index.js";
import { variableFor } from "../variables/index.js";
import { inOrder } from "./results.js";
import { tableOf } from "./tables.js";

ownNames.add("startScan").add("ordering");

const gnuStart = [
  "// Unless optind is 0, glibc keeps the first scan's ordering, and its place among the words.",
  "if (g.optind === 0) ordering = undefined;",
  'const isMidway = g.nextchar !== "" || (g.optind > 1 && ordering !== "+");',
  "if (argc !== argv.length || (ordering !== undefined && isMidway)) mayDiffer(place);",
  'ordering ??= /^[+-]/.exec(optstring)?.[0] ?? "";',
  "const next = new GetOpt(argv, optstring.replace(/^[+-]?/, ordering), longopts, settings);",
];

const bsdStart = [
  'if (argc !== argv.length || (g.nextchar !== "" && !g.optreset)) mayDiffer(place);',
  "const next = new GetOpt(argv, optstring, longopts, { progname: programName, ...settings });",
];

const startScanOf = remembered((module: PortModule) =>
  module.define("startScan", "helpers", (name) => [
    ...(module.scans.isBsd
      ? []
      : [js.variable("let", "ordering", undefined, js.type("string | undefined"))]),
    ...helperFunction(name, {
      about: "Starts a scan. As in C, it goes on from where the last one left optind and opterr.",
      parameters: {
        place: "string",
        argc: "number",
        argv: "string[]",
        optstring: "string",
        longopts: js.type(mainEntry.LongOption, "[] | null"),
      },
      optional: { settings: "object" },
      returns: "void",
      body: [
        ...(module.scans.isBsd ? bsdStart : gnuStart),
        "next.optind = g.optind;",
        "next.opterr = g.opterr;",
        js.ifUsed(inOrder, [js.verbatim("inOrder.length = 0;")], []),
        "g = next;",
      ],
      uses: [mayDiffer],
    }),
  ]),
);

/** The arguments of `new GetOpt` that follow the words. */
function parserArguments(module: PortModule, found: FoundScan): JsExpression[] {
  const { scan } = found;
  const settings = settingsCode(scan);
  const table = scan.longopts ? js.name(tableOf(module, found)) : js.literal(null);
  return [js.literal(scan.optstring), table, ...(settings.fields.length > 0 ? [settings] : [])];
}

export function parserDeclaration(module: PortModule): JsStatement {
  const { areSeveral, all } = module.scans;
  const rest = areSeveral ? [js.literal("")] : parserArguments(module, all[0]!);
  const value = js.construct(mainEntry.GetOpt, commandLine, ...rest);
  return js.variable(areSeveral ? "let" : "const", "g", value, js.type(mainEntry.GetOpt));
}

/** The statement that starts one of several scans. */
export function scanStart(body: Body, found: FoundScan): JsStatement {
  const { module, owner } = body;
  const { count, words } = wordParameters(owner!);
  const argv = words ? variableFor(body, words).code : commandLine;
  const argc = count ? variableFor(body, count).code : js.member(argv, "length");
  const place = js.literal(module.lineOf(found.call));
  return js.run(js.call(startScanOf(module), place, argc, argv, ...parserArguments(module, found)));
}
