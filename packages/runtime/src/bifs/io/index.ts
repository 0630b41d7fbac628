import { directoryComponent } from "../../components/directory";
import { fileComponent } from "../../components/file";
import type { Module } from "../../modules/module";
import { attributeBifs } from "./attributes";
import { compatDirectoryBifs, directoryBifs } from "./directories";
import { managingBifs } from "./managing";
import { fileMethods } from "./open-file";
import { pathBifs } from "./paths";
import { propertyFileBif, propertyFileMethods } from "./property-file";
import { readingAndWritingBifs } from "./reading-writing";

export const ioModule: Module = {
  name: "io",
  bifs: [...readingAndWritingBifs, ...managingBifs, ...attributeBifs, ...directoryBifs, ...pathBifs, propertyFileBif],
  compatBifs: compatDirectoryBifs,
  components: [fileComponent, directoryComponent],
  objects: { file: fileMethods, propertyFile: propertyFileMethods },
};
