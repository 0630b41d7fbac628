// The functions that differ only in what their arguments are called.
import { defineDifference, type Difference } from "../../../modules/difference";
import { isLeftToAudit } from "../checks/warnings";
import { may, need } from "./signature";

function renamed(of: string, signature: string): Difference {
  const params = signature
    .split(" ")
    .map((names) => (names.endsWith("?") ? may(names.slice(0, -1), "any") : need(names, "any")));
  return defineDifference({
    feature: "argument-names",
    says: "Has other names for the arguments, which BoxLang ignores or refuses.",
    fix: "Pass the arguments by position.",
    check: isLeftToAudit,
    of,
    onlyNamed: true,
    params,
    run(args, _, boxlang) {
      const values = params.map(({ name }) => args[name]);
      return boxlang(
        values.slice(0, values.findLastIndex((value) => value !== undefined) + 1).map((value) => value ?? null),
      );
    },
  });
}

export function argumentNameDifferences(): Difference[] {
  const struct = "struct|structure|object";
  const callback = "closure|function|callback|udf|filter";
  const walk = `${struct} ${callback} parallel? maxThreads|maxThreadCount?`;
  const initial = "initialValue|initialVal|initial|initalValue?";
  const delimiter = "delimiter|delimiters?";
  const signatures = {
    arrayAppend: "array value|object|obj merge?",
    arrayDeleteAt: "array position|index",
    arrayResize: "array minimum_size|minimum|size",
    arrayToList: `array ${delimiter}`,
    arrayUnshift: "array value",
    charsetDecode: "encoded_binary|string|encodedBinary encoding?",
    duplicate: "object|variable_name|obj deepCopy?",
    getLocaleDisplayName: "locale? dspLocale|inLocale?",
    fileSkipBytes: "file|fileObj|source len",
    isInstanceOf: "obj|value type",
    xmlChildPos: "node|xmlNode|xmlObj|xmlDoc|xml childName index",
    xmlGetNodeType: "xml|xmlDoc|xmlObj",
    xmlSearch: "xml|xmlObj|xmlDoc|node xpath|path|xPathString params?",
    hmac: "message key algorithm? encoding|charset?",
    isEmpty: "value|object",
    isLeapYear: "year|value",
    isStruct: "variable|value",
    listChangeDelims: `list new_delimiter ${delimiter} includeEmptyFields? multiCharacterDelimiter?`,
    listCompact: `list ${delimiter} multiCharacterDelimiter?`,
    listReduce: `list|string ${callback} ${initial} ${delimiter} includeEmptyFields? multiCharacterDelimiter?`,
    listTrim: `list ${delimiter}`,
    listValueCount: `list value ${delimiter} includeEmptyFields?`,
    listValueCountNoCase: `list value ${delimiter} includeEmptyFields?`,
    stringReduce: `string|inputString|object ${callback} ${initial}`,
    stringSort: "inputString",
    structAppend: "struct1 struct2 overwriteFlag|overwrite?",
    structClear: struct,
    structCopy: struct,
    structCount: struct,
    structDelete: `${struct} key indicateNotExisting|indicateExists?`,
    structEach: walk,
    structEvery: walk,
    structFilter: walk,
    structFind: `${struct} key defaultValue?`,
    structInsert: `${struct} key value allowOverwrite|overwrite?`,
    structIsEmpty: struct,
    structKeyArray: struct,
    structKeyExists: `${struct} key`,
    structKeyList: `${struct} ${delimiter}`,
    structMap: walk,
    structReduce: `${struct} ${callback} ${initial}`,
    structSome: walk,
    structValueArray: struct,
    toBase64: "strOrBin|string|binaryData encoding?",
  };
  return Object.entries(signatures).map(([of, signature]) => renamed(of, signature));
}
