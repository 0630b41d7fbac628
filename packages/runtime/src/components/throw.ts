import { raise, throwParams } from "../bifs/language/errors";
import { defineComponent } from "../modules/component";

export const throwComponent = defineComponent({
  name: "throw",
  doc: "Throws an error, as the function of that name does.",
  params: throwParams,
  body: "none",
  run: raise,
});
