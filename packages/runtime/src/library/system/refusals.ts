import { type Bif, refuseBifs, since } from "../../modules/bif";
import { type Component, refuseComponents } from "../../modules/component";

const NO_SCHEDULER = "a script runs once and ends, so use the system's scheduler";

const family = (prefix: string, suffixes: string): string[] => suffixes.split(" ").map((suffix) => prefix + suffix);

export const refusedBifs: Bif[] = [
  ...refuseBifs(family("scheduler", "Get GetAll List Restart Shutdown Start Stats"), NO_SCHEDULER),
  ...refuseBifs(
    family("watcher", "Exists Get GetAll List New Restart Shutdown ShutdownAll Start Stop StopAll"),
    "there are no file watchers, but bx run --watch runs a script again when it changes",
  ),
  ...refuseBifs(
    [
      ...family("box", "Announce AnnounceAsync RegisterInterceptionPoints"),
      ...family("boxRegister", "Interceptor RequestInterceptor"),
      ...family("boxUnregister", "Interceptor RequestInterceptor"),
    ],
    "there are no interceptors",
  ),
  ...refuseBifs(["getRequestClassLoader"], "there is no JVM, so no class loaders"),
  ...refuseBifs(
    ["getBoxRuntime", "cacheService", "debugBoxContexts", "runThreadInContext", "boxModuleReload"],
    "it works on the JVM engine's own objects",
  ),
  ...since("1.14", refuseBifs(["schedulerNew"], `it came with BoxLang 1.14, and ${NO_SCHEDULER}`)),
  ...since(
    "1.17",
    refuseBifs(["getModuleTree"], "modules inside modules came with BoxLang 1.17, so call getModuleList"),
  ),
  ...refuseBifs(["boxAST"], "it gives the JVM compiler's own tree, and bx --bx-printAST prints ours"),
];

export const refusedComponents: Component[] = refuseComponents(["schedule"], NO_SCHEDULER);
