// What the files of this folder share while they translate one function.
import type { CStatement } from "../../c/index.js";
import type { JsStatement } from "../../js/index.js";
import type { Body, PortType } from "../model/index.js";

export interface StatementContext {
  body: Body;
  /** The type of the function's result. */
  returns: PortType;
  /** Translates a statement. One that cannot be translated becomes a todo, so this never throws. */
  statement(statement: CStatement): JsStatement[];
  /** The same for the body of an `if` or a loop, without any braces of its own. */
  inner(statement: CStatement): JsStatement[];
  /** The same for statements in a row, with the C's comments among them. */
  sequence(statements: CStatement[]): JsStatement[];
}
