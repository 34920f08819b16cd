// Rules for the value of one field. Each has a test, and the words for what passes it.
import { isSchema } from "../schema/index.js";

export interface FieldRule {
  /** Completes the sentence "options.x.short must be …". */
  expected: string;
  accepts(value: any): boolean;
}

function ofType(type: "string" | "boolean" | "function"): FieldRule {
  return { expected: `a ${type}`, accepts: (value) => typeof value === type };
}

export function arrayOf({ expected, accepts }: FieldRule): FieldRule {
  return {
    expected: `an array, each item ${expected}`,
    accepts: (value) => Array.isArray(value) && value.every(accepts),
  };
}

export function either(first: FieldRule, second: FieldRule): FieldRule {
  return {
    expected: `${first.expected} or ${second.expected}`,
    accepts: (value) => first.accepts(value) || second.accepts(value),
  };
}

export function oneOf(...values: unknown[]): FieldRule {
  return {
    expected: values.map((value) => JSON.stringify(value)).join(" or "),
    accepts: (value) => values.includes(value),
  };
}

export const aString = ofType("string");
export const aBoolean = ofType("boolean");
export const aFunction = ofType("function");
export const strings = arrayOf(aString);

/** For a field that is checked elsewhere, because what it may hold depends on other fields. */
export const checkedLater: FieldRule = { expected: "anything", accepts: () => true };

export const aNonEmptyString: FieldRule = {
  expected: "a non-empty string",
  accepts: (value) => typeof value === "string" && value !== "",
};

export const oneOrMoreStrings: FieldRule = {
  expected: "a non-empty array of strings",
  accepts: (value) => strings.accepts(value) && value.length > 0,
};

export const anObject: FieldRule = {
  expected: "an object",
  accepts: (value) => Object(value) === value && !Array.isArray(value),
};

export const aBound: FieldRule = {
  expected: "a number",
  accepts: (value) => Number.isFinite(value) || typeof value === "bigint",
};

export const aCount: FieldRule = {
  expected: "a whole number",
  accepts: (value) => Number.isInteger(value) && value >= 0,
};

export const anExitStatus: FieldRule = {
  expected: "a whole number from 1 to 255",
  accepts: (value) => Number.isInteger(value) && value >= 1 && value <= 255,
};

function isArityRange(value: unknown): boolean {
  if (!Array.isArray(value) || value.length !== 2) return false;
  const [min, max] = value;
  const isMaxWhole = Number.isInteger(max) || max === Infinity;
  return aCount.accepts(min) && isMaxWhole && max >= Math.max(min, 1);
}

export const anArity: FieldRule = {
  expected: "a whole number from 1 up, or [min, max] with a max of at least min and at least 1",
  accepts: (value) => (Number.isInteger(value) && value >= 1) || isArityRange(value),
};

/** The rule for `type`, which may be one of these names. */
export function aType(names: string[]): FieldRule {
  return {
    expected: `${names.join(", ")}, a list of choices, a function or a Standard Schema`,
    accepts: (type) =>
      names.includes(type) ||
      typeof type === "function" ||
      oneOrMoreStrings.accepts(type) ||
      isSchema(type),
  };
}
