import { type Bif, defineBif } from "../../modules/bif";
import { optional, required } from "../../modules/params";

export const editingBifs: Bif[] = [
  defineBif({
    name: "arrayAppend",
    doc: "Adds a value at the end of an array and returns that array. With `merge`, adds an array's items instead.",
    params: [required("array", "modifiableArray"), required("value", "any"), optional("merge", "boolean", false)],
    member: { on: "array", name: "append" },
    run({ array, value, merge }) {
      if (merge && Array.isArray(value)) for (const item of value.slice()) array.push(item);
      else array.push(value);
      return array;
    },
  }),
];
