// What Tab offers for the cursor's word, before it is put in the form that one shell wants.

export interface Candidate {
  /** The whole word, without quoting. It starts with the offer's `head`. */
  word: string;
  help?: string;
}

/** Says that what follows the offer's `head` may be a path. */
export interface PathRequest {
  kind: "file" | "directory";
  /** The typed start of the path. */
  prefix: string;
}

export interface Offer {
  /** The part of the word before the value that is being typed, such as `--output=` or `-o`. */
  head: string;
  /** The words that could stand at the cursor, whether or not they match the typed value. */
  candidates: Candidate[];
  paths?: PathRequest | undefined;
}

/** Keeps the candidates that begin with `start`. */
export function narrowedTo(start: string, offer: Offer): Offer {
  return { ...offer, candidates: offer.candidates.filter(({ word }) => word.startsWith(start)) };
}

/** zsh and fish take seconds to read ten times as many words. */
const mostWordsToMatch = 1000;

/**
 * Keeps the candidates that zsh or fish is given to match with `typed`. That is all of them, unless
 * there are too many. A long list is cut to those that contain the typed value, or else start with it.
 */
export function shortenedFor(typed: string, offer: Offer): Offer {
  if (offer.candidates.length <= mostWordsToMatch) return offer;
  const valueOf = (word: string) => word.slice(offer.head.length).toLowerCase();
  const candidates = offer.candidates.filter(({ word }) => valueOf(word).includes(valueOf(typed)));
  return candidates.length <= mostWordsToMatch
    ? { ...offer, candidates }
    : narrowedTo(typed, offer);
}

/** No space goes after a folder, so that the next Tab can go on inside it. */
export function isFolder({ word }: Candidate): boolean {
  return word.endsWith("/");
}

/** A shell lists one candidate on a line, with its help beside it. */
export function helpOnOneLine({ help = "" }: Candidate): string {
  return help.replace(/\s+/g, " ");
}
