/** Refuses what is not a string, such as the null `optarg` of an option that was given no value. */
export function checkText(caller: string, text: unknown): void {
  if (typeof text === "string") return;
  throw new TypeError(
    `${caller}: expected a string, but got ${text === null ? text : typeof text}`,
  );
}
