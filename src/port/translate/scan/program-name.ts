// The program's name. C has it in several variables, which differ only once one is assigned.
import { declarationOf, withoutCasts, type CExpression, type CNode } from "../../c/index.js";
import { js, type JsDefinition, type JsExpression } from "../../js/index.js";
import { helper, libc, mayDiffer, ownDefinition, programName, type Body } from "../model/index.js";
import { mayBeAdvanced } from "./words.js";

function nameVariable(name: string, about: string): JsDefinition {
  return ownDefinition(name, "process", [
    js.comment([about]),
    js.variable("let", name, programName),
  ]);
}

const shortName = nameVariable("shortName", "The name that warn and err print.");
const invocationName = nameVariable("invocationName", "The name that glibc's error prints.");
const givenName = nameVariable("givenName", "gnulib's program_name.");

const nameVariables = new Map([
  ["program_invocation_short_name", shortName],
  ["__progname", shortName],
  ["program_invocation_name", invocationName],
  ["program_name", givenName],
]);

/** A definition with no code. Every renaming uses it, so `js.ifUsed` can ask whether there is one. */
export const anyRenaming: JsDefinition = { name: "" };

const rename = helper("rename", {
  about: "Gives the program the name that a path ends in, as setprogname does.",
  parameters: { path: "string" },
  returns: "void",
  body: ['shortName = path.slice(path.lastIndexOf("/") + 1);', "setprogname(path);"],
  uses: [shortName, libc.setprogname, anyRenaming],
});

const assignShortName = helper("assignShortName", {
  parameters: { name: "string" },
  returns: "void",
  body: ['if (name.includes("/")) mayDiffer("a name with a slash");', "rename(name);"],
  uses: [rename, mayDiffer],
});

/** The code for one of the library's variables, if that holds the program's name. */
export function nameCode(variable: string): JsExpression | undefined {
  const definition = nameVariables.get(variable);
  return definition && js.ifUsed(anyRenaming, js.name(definition), programName);
}

/** The code that stores a new name. `way` is one of those variables, or a function that sets some. */
export function renamingCode(way: string, name: JsExpression): JsExpression {
  const store = (variable: JsDefinition, value: JsExpression) => ({
    ...js.assign(js.name(variable), value),
    uses: [anyRenaming],
  });
  if (way === "setprogname") return js.call(rename, name);
  if (way === "set_program_name") return store(givenName, store(invocationName, name));
  const variable = nameVariables.get(way)!;
  return variable === shortName ? js.call(assignShortName, name) : store(variable, name);
}

/** The `list` of `list[0]` or `*list`. */
function listStartedBy({ module }: Body, node: CNode): CExpression | undefined {
  if (node.kind === "index") return module.constantIn(node.index) === 0n ? node.object : undefined;
  return node.kind === "unary" && node.operator === "*" ? node.operand : undefined;
}

/** Whether this is `main`'s `argv[0]` or `*argv`. */
export function isFirstWord(body: Body, node: CNode): boolean {
  const words = listStartedBy(body, node.kind === "cast" ? withoutCasts(node) : node);
  return words !== undefined && !mayBeAdvanced(body, words);
}

/** Whether this surely gives the name that the program was started under. */
export function isOwnName(body: Body, node: CExpression): boolean {
  const words = declarationOf(listStartedBy(body, withoutCasts(node)));
  return isFirstWord(body, node) && !body.module.writers.isTargetWritten(words!);
}
