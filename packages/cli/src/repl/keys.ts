// Terminal input, split into key presses.

export const MARK_PASTES = "\x1b[?2004h";
export const PLAIN_PASTES = "\x1b[?2004l";
const PASTE_START = "\x1b[200~";
const PASTE_END = "\x1b[201~";

export type Key = { readonly name: KeyName } | { readonly name: "text" | "paste"; readonly text: string };

/** Each key's sequences, with `^A` for a control key and `~` at the start for Escape. */
const SEQUENCES = {
  enter: "^M^J ^M ^J",
  newLine: "~^M",
  tab: "^I",
  interrupt: "^C",
  endOfInput: "^D",
  search: "^R",
  clearScreen: "^L",
  suspend: "^Z",
  backspace: "^? ^H",
  delete: "~[3~",
  left: "^B ~[D ~OD",
  right: "^F ~[C ~OC",
  up: "^P ~[A ~OA",
  down: "^N ~[B ~OB",
  home: "^A ~[H ~OH ~[1~ ~[7~",
  end: "^E ~[F ~OF ~[4~ ~[8~",
  wordLeft: "~b ~[1;5D ~[1;3D",
  wordRight: "~f ~[1;5C ~[1;3C",
  deleteWord: "^W ~^?",
  deleteToHome: "^U",
  deleteToEnd: "^K",
  yank: "^Y",
  unknown: "",
};

export type KeyName = keyof typeof SEQUENCES;

function nameOf(sequence: string): KeyName {
  const spelled = sequence
    .replace(/^\x1b/, "~")
    .replace(/[\x00-\x1f\x7f]/g, (key) => `^${String.fromCharCode(key.charCodeAt(0) ^ 64)}`);
  return (
    (Object.keys(SEQUENCES) as KeyName[]).find((name) => SEQUENCES[name].split(" ").includes(spelled)) ?? "unknown"
  );
}

/** The first key and the input after it, or `undefined` while the key has not arrived whole. */
export function takeKey(input: string): [Key, string] | undefined {
  if (input.startsWith(PASTE_START)) {
    const end = input.indexOf(PASTE_END);
    const text = input
      .slice(PASTE_START.length, end)
      .replace(/\r\n?/g, "\n")
      .replace(/[^\P{Cc}\n\t]/gu, "");
    return end < 0 ? undefined : [{ name: "paste", text }, input.slice(end + PASTE_END.length)];
  }
  const [text] = /^\P{Cc}+/u.exec(input) ?? [];
  if (text) return [{ name: "text", text }, input.slice(text.length)];
  const [sequence] = /^(?:\x1b(?:\[[0-?]*[^0-?]|O.|[bf\r\x7f]|(?=[^[O]))|\r\n|[^\x1b])/s.exec(input) ?? [];
  return sequence === undefined ? undefined : [{ name: nameOf(sequence) }, input.slice(sequence.length)];
}
