// The components that a page uses to shape its response. There is no server, so only the body has any effect.
import { BoxError, defineComponent, Halt, type Module, optional, others, required, Scope, toText } from "@bx/runtime";
import { responseOf } from "./response";

const content = defineComponent({
  name: "content",
  doc: "Drops the output so far. With `variable` or `file`, sends those bytes to `--output` and ends the page.",
  params: [
    optional("type", "string"),
    optional("variable", "any"),
    optional("file", "string"),
    optional("deleteFile", "boolean", false),
    optional("reset", "boolean", true),
  ],
  body: "optional",
  run({ variable, file, deleteFile, reset }, context, body) {
    const { runtime } = context;
    const given = file === undefined ? variable : runtime.callBif("fileReadBinary", [file], context);
    if (reset || given !== undefined) runtime.output.reset();
    if (given === undefined) return body?.();
    if (typeof given === "object" && !(given instanceof Uint8Array)) {
      throw new BoxError(
        "The variable of content must be binary or text. For a workbook, use spreadsheetReadBinary().",
      );
    }
    responseOf(runtime).sendDownload(given instanceof Uint8Array ? given : Buffer.from(toText(given)));
    if (file !== undefined && deleteFile) runtime.callBif("fileDelete", [file], context);
    throw new Halt("abort");
  },
});

const header = defineComponent({
  name: "header",
  doc: "Is accepted and has no effect, since no browser receives it.",
  params: [optional("name", "string"), optional("value", "string"), optional("statusCode", "integer"), others("other")],
  body: "none",
  run: () => undefined,
});

const cookie = defineComponent({
  name: "cookie",
  doc: "Sets a value in the `cookie` scope, for this run only.",
  params: [required("name", "string"), optional("value", "string", ""), others("other")],
  body: "none",
  run({ name, value }, { runtime: { scopes } }) {
    scopes.set("cookie", (scopes.get("cookie") ?? new Scope("cookie")).set(name, value));
  },
});

const location = defineComponent({
  name: "location",
  doc: "Ends the page, and says on standard error where it would redirect.",
  params: [required("url", "string"), others("other")],
  body: "none",
  run({ url }, { runtime }) {
    runtime.output.reset();
    runtime.warn(`The page redirects to ${url}, which is not followed.`);
    throw new Halt("abort");
  },
});

export const webModule: Module = { name: "web", components: [content, header, cookie, location] };
