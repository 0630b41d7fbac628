export type * from "./declarations";
export type * from "./expressions";
export * from "./source";
export type * from "./statements";
export * from "./walk";
