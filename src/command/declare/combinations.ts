// Refuses the fields of an option or an operand that make no sense together.
import { refuseField } from "../fault.js";
import { isNumeric, showsText, takesValue, type Parameter } from "../model.js";

/** The only fields that an option such as `--help` may have, since it has no value in a result. */
const fieldsOfTextOptions = [
  "type",
  "short",
  "long",
  "aliases",
  "help",
  "value",
  "group",
  "hidden",
  "text",
];

/** If the parameter may not have this field, gives the end of the message "must be left out …". */
function objectionTo(field: string, parameter: Parameter): string | undefined {
  const { type, multiple, required } = parameter;
  switch (field) {
    case "min":
    case "max":
      return isNumeric(parameter) ? undefined : "unless the type is integer, bigint or number";
    case "negatable": {
      const isLongFlag = type === "flag" && parameter.longNames.length > 0;
      return isLongFlag ? undefined : "unless it is a flag with a long name";
    }
    case "multiple":
    case "implied":
    case "complete":
      return takesValue(parameter) ? undefined : "of a flag or a count";
    case "separator":
    case "minCount":
    case "maxCount":
      return multiple ? undefined : "unless multiple is set";
    case "once":
      return multiple || type === "count" ? "of what is meant to repeat" : undefined;
    case "default":
    case "defaultHelp":
      return required ? "of what is required" : undefined;
    case "defaultFrom": {
      const isNeverNeeded = required || parameter.default !== undefined;
      return isNeverNeeded ? "of what is required or has a default" : undefined;
    }
    case "text":
      return type === "help" || type === "version"
        ? undefined
        : "unless the type is help or version";
    case "arity": {
      const { env, implied, separator } = parameter;
      const canTakeSeveral = takesValue(parameter) && !env && implied === undefined && !separator;
      return canTakeSeveral
        ? undefined
        : "of a flag or a count, and with env, implied or separator";
    }
    default:
      return undefined;
  }
}

/** `fields` lists the fields that were declared. */
export function checkCombinations(place: string, parameter: Parameter, fields: string[]): void {
  const isTextOption = showsText(parameter);
  for (const field of fields) {
    // `multiple: false` is the same as leaving the field out, but `default: false` is a value.
    if (parameter[field as keyof Parameter] === false && field !== "default") continue;
    if (isTextOption && !fieldsOfTextOptions.includes(field)) {
      refuseField(`${place}.${field}`, `left out where the type is ${parameter.type}`);
    }
    const objection = objectionTo(field, parameter);
    if (objection) refuseField(`${place}.${field}`, `left out ${objection}`);
  }

  const { min = -Infinity, max = Infinity, minCount = 0, maxCount = Infinity } = parameter;
  if (min > max) refuseField(`${place}.min`, "at most max");
  if (minCount > maxCount) refuseField(`${place}.minCount`, "at most maxCount");
}
