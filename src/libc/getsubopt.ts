import { checkText } from "./check.js";

/**
 * Reads a list such as "ro,size=4", and gives what each call of C's `getsubopt` would. `index` is
 * the name's place in `tokens`, and `value` is the text after "=", or null. For a name that is not
 * in `tokens`, `index` is -1 and `value` is the whole suboption.
 *
 * @example
 * getsubopt("size=4,x", ["ro", "size"]); // [{ index: 1, value: "4" }, { index: -1, value: "x" }]
 */
export function getsubopt(
  text: string,
  tokens: readonly string[],
): { index: number; value: string | null }[] {
  checkText("getsubopt", text);
  if (!Array.isArray(tokens)) throw new TypeError("getsubopt: the tokens must be an array");
  const suboptions = text.split(",");
  // C's loop stops at the end of the text, so nothing follows a last comma.
  if (suboptions.at(-1) === "") suboptions.pop();
  return suboptions.map((suboption) => {
    const [name, value = null] = suboption.split(/=(.*)/s);
    const index = tokens.indexOf(name!);
    return { index, value: index === -1 ? suboption : value };
  });
}
