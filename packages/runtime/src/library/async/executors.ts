import { isInstanceOf } from "../../interpreter/declared-types";
import { type Bif, defineBif } from "../../modules/bif";
import type { Context } from "../../modules/context";
import { lazyMethods, methodOf, type Method, type MethodTable } from "../../modules/methods";
import { oneOf, optional, required } from "../../modules/params";
import { BoxError } from "../../values/box-error";
import { toText } from "../../values/cast";
import type { BoxFunction } from "../../values/function";
import { Struct } from "../../values/struct";
import { BoxObject, type Value } from "../../values/value";
import { Future } from "./future";

/** A named pool, which runs each task as it is handed in. */
class Executor extends BoxObject {
  isShutdown = false;
  private taskCount = 0;

  constructor(
    readonly name: string,
    readonly type: string,
    readonly maxThreads: number,
  ) {
    super();
  }

  get typeName(): string {
    return "executor";
  }

  override get javaClass(): string {
    return "ortus.boxlang.runtime.async.executors.BoxExecutor";
  }

  override get methods(): MethodTable {
    return methodTable();
  }

  submit(task: BoxFunction, context: Context): Future {
    if (this.isShutdown) throw new BoxError(`The executor [${this.name}] has been shut down, so it takes no tasks.`);
    this.taskCount++;
    return Future.run(task, context);
  }

  status(): Struct {
    const { name, type, maxThreads, isShutdown, taskCount } = this;
    const counts = {
      taskCount,
      taskSubmissionCount: taskCount,
      completedTaskCount: taskCount,
      activeCount: 0,
      queueSize: 0,
    };
    return Struct.of({ name, type, maxThreads, isShutdown, isTerminated: isShutdown, ...counts });
  }
}

const methodTable = lazyMethods(executorMethods);

function executorMethods(): Method[] {
  const method = methodOf<Executor>();
  const plain = (names: string, doc: string, run: (executor: Executor) => Value | void): Method => {
    const [name, ...aliases] = names.split(" ");
    return method({ name, aliases, doc, params: [], run });
  };
  const params = [required("task", "function")] as const;
  return [
    method({
      name: "submit",
      aliases: ["execute"],
      doc: "Runs a task and gives its future.",
      params,
      run: (self, { task }, context) => self.submit(task, context),
    }),
    method({
      name: "submitAndGet",
      doc: "Runs a task and gives its result.",
      params,
      run: (self, { task }, context) => self.submit(task, context).result("ExecutionException"),
    }),
    plain("name", "Gives its name.", (self) => self.name),
    plain("type", "Gives its kind.", (self) => self.type),
    plain("maxThreads", "Gives the size it was made with.", (self) => self.maxThreads),
    plain("executor", "Gives the pool itself.", (self) => self),
    plain("getStats", "Gives its state and counts.", (self) => self.status()),
    plain(
      "isShutdown isTerminated awaitTermination",
      "Tells whether it has been shut down.",
      (self) => self.isShutdown,
    ),
    plain("shutdown shutdownNow shutdownQuiet shutdownAndAwaitTermination", "Stops it taking tasks.", (self) => {
      self.isShutdown = true;
    }),
  ];
}

function standardExecutors(): Struct {
  const pools = [
    new Executor("io-tasks", "VIRTUAL", 0),
    new Executor("cpu-tasks", "SCHEDULED", 20),
    new Executor("scheduled-tasks", "SCHEDULED", 20),
  ];
  return Struct.from(pools.map((pool) => [pool.name, pool]));
}

const executorsOf = ({ runtime }: Context): Struct => runtime.state(standardExecutors);

function executorNamed(name: string, context: Context): Executor {
  const executor = executorsOf(context).get(name);
  if (executor instanceof Executor) return executor;
  throw new BoxError(
    `Executor [${name}] does not exist. Valid executors are [${executorsOf(context).keys().join(", ")}].`,
  );
}

export function checkExecutor(executor: Value, context: Context): void {
  if (executor !== null && !(executor instanceof Executor || isInstanceOf(executor, "executor")))
    executorNamed(toText(executor), context);
}

const nameParam = required("name", "string");
const TYPES = oneOf("CACHED", "FIXED", "FORK_JOIN", "SCHEDULED", "SINGLE", "VIRTUAL", "WORK_STEALING");

export const executorBifs: Bif[] = [
  defineBif({
    name: "executorNew",
    doc: "Registers an executor, or gives the one that has this name.",
    params: [nameParam, required("type", TYPES), optional("maxThreads", "integer", 10)],
    run({ name, type, maxThreads }, context) {
      if (!executorsOf(context).has(name)) executorsOf(context).set(name, new Executor(name, type, maxThreads));
      return executorNamed(name, context);
    },
  }),
  defineBif({
    name: "executorGet",
    doc: "Gives a registered executor.",
    params: [optional("name", "string", "io-tasks")],
    run: ({ name }, context) => executorNamed(name, context),
  }),
  defineBif({
    name: "executorHas",
    doc: "Tells whether an executor is registered.",
    params: [nameParam],
    run: ({ name }, context) => executorsOf(context).has(name),
  }),
  defineBif({
    name: "executorList",
    doc: "Gives the names of the executors.",
    params: [],
    run: (_, context) => executorsOf(context).keys(),
  }),
  defineBif({
    name: "executorStatus",
    doc: "Gives an executor's state and counts, or those of all by name.",
    params: [optional("name", "string")],
    run({ name }, context) {
      const statusOf = (key: string): Struct => executorNamed(key, context).status();
      return name === undefined
        ? Struct.from(
            executorsOf(context)
              .keys()
              .map((key) => [key, statusOf(key)]),
          )
        : statusOf(name);
    },
  }),
  defineBif({
    name: "executorShutdown",
    doc: "Stops an executor taking tasks.",
    params: [nameParam, optional("force", "boolean", false), optional("timeout", "numeric", 0)],
    run({ name }, context) {
      if (executorsOf(context).has(name)) executorNamed(name, context).isShutdown = true;
      return true;
    },
  }),
  defineBif({
    name: "executorDelete",
    doc: "Removes an executor.",
    params: [nameParam],
    run({ name }, context) {
      executorsOf(context).delete(name);
      return true;
    },
  }),
];
