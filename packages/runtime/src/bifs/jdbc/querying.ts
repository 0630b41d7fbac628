import { executeQuery } from "../../datasources/execute";
import { defineBif } from "../../modules/bif";
import { optional, required } from "../../modules/params";
import { Struct } from "../../values/struct";

export const queryingBifs = [
  defineBif({
    name: "queryExecute",
    doc: "Runs SQL with bound parameters on a datasource, or on queries in variables.",
    params: [required("sql", "string"), optional("params", "any", null), optional("options", "struct")],
    run: ({ sql, params, options }, context) => executeQuery(sql, params, options ?? new Struct(), context),
  }),
  defineBif({
    name: "preserveSingleQuotes",
    doc: "Marks text in a query's body as SQL, so that its quotes are not escaped.",
    params: [required("variable", "string")],
    run: ({ variable }) => variable,
  }),
];
