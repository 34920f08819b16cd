// Checks `default` and `implied`. Such a value must be one that the user could have given.
import { copyValue } from "../copy.js";
import { refuseField, throwFault } from "../fault.js";
import { arityOf, type Parameter } from "../model.js";
import { english } from "../texts.js";
import { convert, hasCustomType } from "../values.js";

/** Checks the value of one word, and gives it as the result will hold it. */
export function checkedValue(place: string, parameter: Parameter, value: unknown): unknown {
  // What a function or a schema could return cannot be known.
  if (hasCustomType(parameter)) return copyValue(value);
  const conversion = convert(parameter, String(value), english);
  if ("reason" in conversion) throwFault(`${place} is invalid: ${conversion.reason}`);
  // A bigint may be declared as a string or a number, because JSON has no other way to write one.
  const kind = typeof conversion.value;
  if (kind !== "bigint" && kind !== typeof value) refuseField(place, `a ${kind}`);
  return conversion.value;
}

/** No user can type an infinity, but as a default it is the usual way to say "no limit". */
function checkedDefaultValue(place: string, parameter: Parameter, value: unknown): unknown {
  const allowsInfinity = parameter.type === "integer" || parameter.type === "number";
  if (allowsInfinity && (value === Infinity || value === -Infinity)) return value;
  return checkedValue(place, parameter, value);
}

/** Checks what one occurrence would give: a value, or with `arity` an array of them. */
function checkedOccurrence(place: string, parameter: Parameter, value: unknown): unknown {
  if (!parameter.arity) return checkedDefaultValue(place, parameter, value);
  const [min, max] = arityOf(parameter);
  if (!Array.isArray(value) || value.length < min || value.length > max) {
    refuseField(place, min === max ? `an array of ${min}` : `an array of ${min} to ${max}`);
  }
  return value.map((one, nth) => checkedDefaultValue(`${place}[${nth}]`, parameter, one));
}

/** Checks the parameter's `default`, and gives it as the result will hold it. */
export function checkedDefault(place: string, parameter: Parameter): unknown {
  const { default: value, multiple, minCount = 0, maxCount = Infinity } = parameter;
  if (value === null) return null;
  if (!multiple) return checkedOccurrence(place, parameter, value);
  if (!Array.isArray(value)) refuseField(place, "an array");
  if (value.length < minCount || value.length > maxCount) {
    refuseField(place, "within minCount and maxCount");
  }
  return value.map((one, nth) => checkedOccurrence(`${place}[${nth}]`, parameter, one));
}
