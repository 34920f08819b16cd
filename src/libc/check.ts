/** Refuses what is not a string, such as the null `optarg` of an option that was given no value. */
export function checkText(caller: string, text: unknown): void {
  if (typeof text === "string") return;
  throw new TypeError(
    `${caller}: expected a string, but got ${text === null ? text : typeof text}`,
  );
}

/** As `checkText`, but bytes are accepted too. */
export function checkData(caller: string, data: unknown): void {
  // `instanceof` would refuse a Buffer in a test runner that has globals of its own, as Jest does.
  const isBytes =
    ArrayBuffer.isView(data) && (data as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
  if (!isBytes) checkText(caller, data);
}
