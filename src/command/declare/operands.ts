// Checks a command's operands against each other, so that a line can be shared out in only one way.
import { refuseField } from "../fault.js";
import {
  fewestWords,
  mostWords,
  type CommandNode,
  type Parameter,
  type ProgramSettings,
} from "../model.js";
import type { CommandFields } from "../types.js";
import { placeOf } from "./fields.js";
import { compileParameter } from "./parameter.js";

function refuseSecondMultiple(place: string, operands: Parameter[]): void {
  const [, second] = operands.filter(({ multiple }) => multiple);
  if (second) refuseField(`${place}.${second.key}`, "single, since another operand is multiple");
}

/** A subcommand's name can be found only if the number of words before it is known. */
function canPrecedeCommand(operand: Parameter): boolean {
  return fewestWords(operand) === mostWords(operand) && !operand.afterDashes;
}

/** Gives the command's own operands. `place` is the command's path in the declaration. */
export function compileOperands(
  place: string,
  command: CommandFields,
  parent: CommandNode | undefined,
  program: ProgramSettings,
): Parameter[] {
  const declared = command.operands;
  if (!declared) return [];
  const operandsPlace = placeOf(place, "operands");
  const clash = parent?.operands.find(({ key }) => Object.hasOwn(declared, key));
  if (clash) refuseField(`${operandsPlace}.${clash.key}`, "a key that no parent has");

  const operands = Object.keys(declared).map((key) =>
    compileParameter(`${operandsPlace}.${key}`, key, declared[key], "operand", program),
  );
  const beforeDashes = operands.filter((operand) => !operand.afterDashes);
  const afterDashes = operands.filter((operand) => operand.afterDashes);
  refuseSecondMultiple(operandsPlace, beforeDashes);
  refuseSecondMultiple(operandsPlace, afterDashes);

  const hasSubcommands = Object.keys(command.commands ?? {}).length > 0;
  if (hasSubcommands && !operands.every(canPrecedeCommand)) {
    refuseField(
      operandsPlace,
      "left out where there are commands, or be required and of a fixed number",
    );
  }
  return operands;
}
