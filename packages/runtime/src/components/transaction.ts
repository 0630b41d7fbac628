import { databasesOf } from "../datasources/databases";
import { findDatasource } from "../datasources/lookup";
import { ISOLATION_LEVELS, type Transaction } from "../datasources/transaction";
import { Halt } from "../errors/box-error";
import { type Body, type Completion, defineComponent } from "../modules/component";
import { oneOf, optional } from "../modules/params";
import { needed } from "./delegate";

function runBlock(transaction: Transaction, body: Body): Completion {
  let completion: Completion;
  try {
    completion = body();
  } catch (error) {
    // BoxLang keeps the work before an `abort`.
    if (error instanceof Halt && error.reason === "abort") transaction.finish();
    else transaction.abandon();
    throw error;
  }
  transaction.finish();
  return completion;
}

export const transactionComponent = defineComponent({
  name: "transaction",
  doc: "Commits the queries of its body together, or rolls them back on an error.",
  params: [
    optional("action", oneOf("begin", "commit", "rollback", "setSavepoint"), "begin"),
    optional("isolation", oneOf(...ISOLATION_LEVELS)),
    optional("savepoint", "string"),
    optional("datasource", "any"),
  ],
  body: "optional",
  run({ action, isolation, savepoint, datasource }, { runtime }, body) {
    const databases = databasesOf(runtime);
    if (action === "begin" || (body && !databases.transaction)) {
      if (!body) return void databases.requireTransaction();
      const transaction = databases.beginTransaction(
        datasource ? findDatasource(datasource, runtime) : undefined,
        isolation,
      );
      try {
        return runBlock(transaction, body);
      } finally {
        databases.endTransaction();
      }
    }
    const transaction = databases.requireTransaction();
    if (action === "commit") transaction.commit();
    else if (action === "rollback") transaction.rollback(savepoint || undefined);
    else transaction.setSavepoint(needed(savepoint, "savepoint", action));
    return body?.();
  },
});
