import { dbInfoComponent } from "../../components/dbinfo";
import { queryComponent, queryParamComponent } from "../../components/query";
import { storedProcComponents } from "../../components/storedproc";
import { transactionComponent } from "../../components/transaction";
import type { Module } from "../../modules/module";
import { queryingBifs } from "./querying";
import { transactionBifs } from "./transactions";

export const jdbcModule: Module = {
  name: "jdbc",
  bifs: [...queryingBifs, ...transactionBifs],
  components: [queryComponent, queryParamComponent, transactionComponent, dbInfoComponent, ...storedProcComponents],
};
