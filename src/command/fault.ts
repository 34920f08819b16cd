// A fault is the programmer's error in a declaration or a call, and not a user's mistake on a line.
// It is thrown as a TypeError whose stack starts at the programmer's own call.

/** The faults thrown so far. They are ordinary TypeErrors, and so have to be remembered. */
const faults = new WeakSet<object>();

export function throwFault(message: string): never {
  const fault = new TypeError(message);
  faults.add(fault);
  throw fault;
}

/** Throws "`place` must be `expected`", where `place` is a path such as `options.level.min`. */
export function refuseField(place: string, expected: string): never {
  throwFault(`${place} must be ${expected}`);
}

/** Wraps a public function so that the stack of a fault leaves out the frames of this package. */
export function blamingCaller<Args extends unknown[], Returned>(
  action: (...args: Args) => Returned,
): (...args: Args) => Returned {
  return function entry(...args) {
    try {
      return action(...args);
    } catch (error) {
      if (takeFault(error)) Error.captureStackTrace?.(error, entry);
      throw error;
    }
  };
}

/** Tells whether `error` is a fault, and forgets it, so that only the innermost call is blamed. */
export function takeFault(error: unknown): error is TypeError {
  return error instanceof TypeError && faults.delete(error);
}

/** Tells whether `value` is a promise. Nobody will wait for it, so its rejection is silenced. */
export function dropIfPromise(value: unknown): boolean {
  if (!(value instanceof Promise)) return false;
  value.catch(() => {});
  return true;
}

/** Passes on what one of the programmer's functions returned, unless that is a promise. */
export function checkSynchronous<Returned>(
  place: string,
  returned: Returned | Promise<unknown>,
): Returned {
  if (dropIfPromise(returned)) refuseField(place, "synchronous");
  return returned as Returned;
}
