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
import { nameCode } from "./program-name.js";

/** It throws for a name that nothing in the file defines, and that is none of the library's. */
function refuseName({ module, unit }: Body, name: string): never {
  const declaration = unit.globalNamed(name);
  if (declaration?.kind === "function")
    cannot(`a pointer to the function ${readable(name)} is not translated`);
  if (name === "stdin") cannot("files are not translated; read standard input with node:fs");
  if (declaration) cannot(`${readable(name)} is defined in another file; declare it in the port`);
  return cannot(`${readable(name)} is not defined here; ${module.headerAdvice}`);
}

/** One of the library's variables that the program may assign. */
export function libraryPlace(body: Body, name: string): PortPlace {
  switch (name) {
    case "optarg":
      return { code: js.member(parser, name), type: stringType };
    case "optind":
      return {
        code: js.member(parser, name),
        type: { kind: "integer", integer: int, range: countRange, isCounter: true },
      };
    case "optopt":
      return { code: js.member(parser, name), type: { kind: "result" } };
    case "opterr":
    case "optreset":
      return { code: js.member(parser, name), type: intType };
    case "errno":
      return { code: js.name(errno), type: intType };
    default:
      return nameCode(name)
        ? cannot("assign the program's name in a statement of its own")
        : refuseName(body, name);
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
    const optopt: PortValue = {
      kind: "character",
      code: js.member(parser, name),
      origin: "optopt",
    };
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
