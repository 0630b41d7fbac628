export { spreadsheetModule } from "./api/module";
