import type { FileRule } from "./rule";

/** Built-ins that neither Adobe ColdFusion nor Lucee has, so that CFML may have its own of the same name. */
const NEW_IN_BOXLANG = new Set(
  (
    "arrayChunk arrayFindFirst arrayFlatMap arrayFlatten arrayGroupBy arrayNone arrayRange arrayReject arrayTranspose " +
    "arrayUnique arrayZip ascii attempt cache camelCase char currencyFormat dataNavigate getSystemSetting getTime " +
    "http isCurrency jsonDeserialize jsonPrettify jsonSerialize kebabCase listNone pascalCase print println " +
    "queryNone queryStringToStruct slugify snakeCase spreadsheet sqlPrettify stringBind structEquals structNone " +
    "structToQueryString"
  )
    .toLowerCase()
    .split(" "),
);

/** A bare call finds a built-in before the code's own function. */
export const checkShadowing: FileRule = function* (file, { builtIns, visibility }) {
  if (file.dialect !== "cfml") return;
  for (const { name, span } of file.calls) {
    const folded = name.toLowerCase();
    if (!NEW_IN_BOXLANG.has(folded) || !builtIns.cfml.function(folded)) continue;
    if (!visibility.scopeOf(file).some(({ functions }) => functions.has(folded))) continue;
    yield {
      feature: "shadowed-function",
      subject: name,
      span,
      message: `This calls BoxLang's built-in ${name}(), not your function of that name.`,
      fix: `Write variables.${name}(), or rename your function.`,
    };
  }
};
