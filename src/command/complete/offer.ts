// What Tab offers for the cursor's word, before it is put in the form that one shell wants.

export interface Candidate {
  /** The whole word, without quoting. It starts with what has been typed. */
  word: string;
  help?: string;
}

/** Says that the end of the cursor's word may be a path. */
export interface PathRequest {
  kind: "file" | "directory";
  /** The part of the word before the path, such as `--output=` or `-o`. */
  head: string;
  /** The typed start of the path. */
  prefix: string;
}

export interface Offer {
  candidates: Candidate[];
  paths?: PathRequest | undefined;
}

/** No space goes after a folder, so that the next Tab can go on inside it. */
export function isFolder({ word }: Candidate): boolean {
  return word.endsWith("/");
}

/** A shell lists one candidate on a line, with its help beside it. */
export function helpOnOneLine({ help = "" }: Candidate): string {
  return help.replace(/\s+/g, " ");
}
