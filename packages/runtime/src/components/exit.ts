import { EXITS } from "../interpreter/custom-tags";
import { defineComponent } from "../modules/component";
import { oneOf, optional } from "../modules/params";

export const exit = defineComponent({
  name: "exit",
  doc: "Leaves the running function, file or custom tag. In a custom tag's end, loop runs the body again.",
  params: [optional("method", oneOf("exitTag", "exitTemplate", "loop"), "exitTag")],
  body: "none",
  run: ({ method }) => EXITS[method],
});
