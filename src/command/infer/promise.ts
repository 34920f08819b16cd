// Finds out whether any `run` in a declaration returns a promise, in which case `main` does too.
//
// `command` has a type parameter `Promised`. TypeScript infers it from any `run` that returns a
// promise, as the type of that promise's value. If there is no such `run`, it keeps its default.

/** The default of `Promised`: a marker that no real promise holds. */
export type NoPromise = "no promise";

/** `false` only if `Promised` is still the marker. `any` passes for the marker, and must not. */
export type ReturnsPromise<Promised> = [Promised, NoPromise] extends [NoPromise, Promised]
  ? unknown extends Promised
    ? true
    : false
  : true;

/** A `run` that returns a promise. A parameter here would change the type inferred for the user's. */
type AsyncRun<Promised> = () => PromiseLike<Promised>;

// Four levels are written out, because TypeScript stops inferring where a type refers to itself.
// prettier-ignore
type AsyncRuns<Promised> = { run?: AsyncRun<Promised>;
  commands?: { [name: string]: SecondLevel<Promised> | (() => SecondLevel<Promised>) } };
// prettier-ignore
type SecondLevel<Promised> = { run?: AsyncRun<Promised>;
  commands?: { [name: string]: ThirdLevel<Promised> | (() => ThirdLevel<Promised>) } };
// prettier-ignore
type ThirdLevel<Promised> = { run?: AsyncRun<Promised>;
  commands?: { [name: string]: FourthLevel<Promised> | (() => FourthLevel<Promised>) } };
// prettier-ignore
type FourthLevel<Promised> = { run?: AsyncRun<Promised>;
  commands?: { [name: string]: AsyncRuns<Promised> | (() => AsyncRuns<Promised>) } };

/**
 * A parameter's type is `Declaration | InferPromised`. TypeScript first infers `Promised` from the
 * second half. That half is always `never`, so it accepts nothing. The conditional type only puts
 * that off until `Decl` has been inferred.
 */
export type InferPromised<Decl, Promised> = AsyncRuns<Promised> &
  (Decl extends never ? unknown : never);
