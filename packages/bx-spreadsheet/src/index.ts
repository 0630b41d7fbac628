export { spreadsheetModule } from "./api/module";
export { writeFileAtomically } from "./xlsx/files";
export * from "./compare";
export * from "./preview";
