import type { DocComment } from "../ast";

/** Splits a whole `/** … *\/` comment into its text and its tags. A tag starts a line and runs to the next tag. */
export function readDocComment(comment: string): DocComment {
  let end = comment.length - 2;
  while (end > 3 && comment[end - 1] === "*") end--;
  const content = comment
    .slice(3, end)
    .replace(/^\*+/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/\n[ \t]*\*+ ?/g, "\n");
  const [text, ...tags] = content.split(/^[ \t]*@(?=\S)/m);
  return {
    text: text.trim(),
    tags: tags.map((tag) => {
      const [name] = tag.split(/\s/, 1);
      return { name, value: tag.slice(name.length).trim() };
    }),
  };
}
