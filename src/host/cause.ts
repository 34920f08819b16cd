export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string }).code;
}

/** A failed call's cause in words, such as "no such file or directory". */
export function causeOf(error: unknown): string {
  if (codeOf(error) === "EISDIR") return "is a directory";
  const { message } = error as Error;
  return /^E[A-Z]+: ([^,]+),/.exec(message)?.[1] ?? message;
}
