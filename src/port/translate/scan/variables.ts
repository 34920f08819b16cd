// The C library's variables: getopt's own, `errno`, the two streams and the program's name.
import { int, readable, type CExpression } from "../../c/index.js";
import { js } from "../../js/index.js";
import { isPrintable } from "../../letters.js";
import {
  cannot,
  errno,
  parser,
  stderr,
  stdout,
  type Body,
  type PortPlace,
  type PortValue,
} from "../model/index.js";
import {
  countRange,
  integer,
  intType,
  stringType,
  stringValue,
  toInteger,
  valueIn,
} from "../values/index.js";
import { variableFor } from "../variables/index.js";
import { nameCode } from "./program-name.js";

/** A variable that the file does not define, and that is none of those which a port has in its own way. */
function foreignPlace(body: Body, name: string): PortPlace {
  const declaration = body.unit.globalNamed(name);
  if (name === "stdin") cannot("files are not translated; read standard input with node:fs");
  if (!declaration) cannot(`${readable(name)} is not defined here; ${body.module.headerAdvice}`);
  if (declaration.isSystem)
    cannot(`the library's ${readable(name)} is not translated; use what Node has`);
  return variableFor(body, declaration);
}

/** One of the library's variables that the program may assign. */
export function libraryPlace(body: Body, name: string): PortPlace {
  const code = js.member(parser, name);
  switch (name) {
    case "optarg":
      return { code, type: stringType };
    case "optind":
      return { code, type: { kind: "integer", integer: int, range: countRange, isCounter: true } };
    case "optopt":
      return { code, type: { kind: "result" } };
    case "opterr":
    case "optreset":
      return { code, type: intType };
    case "errno":
      return { code: js.name(errno), type: intType };
    default:
      return nameCode(name)
        ? cannot("assign the program's name in a statement of its own")
        : foreignPlace(body, name);
  }
}

export function libraryValue(body: Body, node: CExpression, name: string): PortValue {
  const { scans } = body;
  const ownName = nameCode(name);
  if (ownName) return stringValue(ownName);
  if (name === "stdout" || name === "stderr") {
    const code = js.name(name === "stdout" ? stdout : stderr);
    return { kind: "pointer", type: { kind: "stream", isNullable: false }, code };
  }
  if (name === "optopt") {
    const code = js.member(parser, name);
    const optopt: PortValue = { kind: "character", code, origin: "optopt" };
    // The port's `optopt` has a flag's `val` as a number, even if that is a printable character.
    const entries = scans.all.flatMap(({ scan }) => scan.longopts ?? []);
    return entries.some(({ flag, val }) => flag !== null && isPrintable(val.value ?? 0))
      ? toInteger(optopt)
      : optopt;
  }
  const place = libraryPlace(body, name);
  // A `GetOpt` also takes a boolean for these two.
  if (name === "opterr" || name === "optreset") return integer(js.call("Number", place.code), int);
  return name === "optarg" && scans.hasOptargAt(node)
    ? stringValue(js.present(place.code))
    : valueIn(place);
}
