// Masks known secrets in a text that the programmer wrote, such as a UsageError's message.

/** What stands in a message in place of a secret. */
export const mask = "***";

/** A text of this length does not turn up inside an ordinary word by chance. */
const distinctiveLength = 6;

/** Tells whether two neighbouring characters belong to one word or to one number. */
function areJoined(left = "", right = ""): boolean {
  return /^([a-z]{2}|\d{2})$/i.test(left + right);
}

/** A short secret inside a longer word is a coincidence: the secret "e" is not in "expired". */
function isCoincidence(message: string, start: number, end: number): boolean {
  if (end - start >= distinctiveLength) return false;
  return areJoined(message[start - 1], message[start]) || areJoined(message[end - 1], message[end]);
}

/** Secrets that touch or overlap become one mask, so that no piece of either is left. */
export function maskAll(message: string, secrets: Iterable<string>): string {
  const isHidden = new Uint8Array(message.length);
  for (const secret of secrets) {
    if (secret === "") continue;
    let start = message.indexOf(secret);
    while (start >= 0) {
      const end = start + secret.length;
      const isSecret = !isCoincidence(message, start, end);
      if (isSecret) isHidden.fill(1, start, end);
      start = message.indexOf(secret, isSecret ? end : start + 1);
    }
  }

  let masked = "";
  for (let index = 0; index < message.length; index++) {
    if (!isHidden[index]) masked += message[index];
    else if (!isHidden[index - 1]) masked += mask;
  }
  return masked;
}
