import type { Module } from "../../modules/module";
import { editingBifs } from "./editing";

export const arrayModule: Module = { name: "array", bifs: [...editingBifs] };
