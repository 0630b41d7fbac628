// Turns measurements into rows of [work, bx, against, ratio, target, verdict], and those into Markdown.
const HEADER = ["Work", "bx", "Against", "Ratio", "Target", "Result"];
const NO_MEMORY = "skipped: no GNU time";

const figure = (value) =>
  value.toLocaleString("en-US", value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });
const time = ({ seconds }) => (seconds < 1 ? `${figure(seconds * 1000)} ms` : `${figure(seconds)} s`);
const memory = ({ megabytes }) => `${figure(megabytes)} MB`;
const verdict = (isMet) => (isMet ? "met" : "**missed**");

export const count = (value) => value.toLocaleString("en-US");

export function timesFaster(work, ours, peer, factor = 1) {
  const target = factor === 1 ? "faster" : `≥ ${factor}× faster`;
  if (peer.skipped) return [work, time(ours), peer.name, "", target, `skipped: ${peer.skipped}`];
  const ratio = peer.seconds / ours.seconds;
  return [
    work,
    time(ours),
    `${peer.name}, ${time(peer)}`,
    `${figure(ratio)}× faster`,
    target,
    verdict(ratio >= factor),
  ];
}

/** Without a factor, the row only reports the distance. */
export function timesAsLong(work, ours, peer, factor) {
  const ratio = ours.seconds / peer.seconds;
  const judgement = factor ? [`≤ ${factor}×`, verdict(ratio <= factor)] : ["", ""];
  return [work, time(ours), `${peer.name}, ${time(peer)}`, `${figure(ratio)}× the time`, ...judgement];
}

export function timesSmaller(work, ours, peer, factor) {
  const target = `≥ ${factor}× smaller`;
  if (!ours.megabytes) return [work, "", peer.name, "", target, NO_MEMORY];
  const ratio = peer.megabytes / ours.megabytes;
  return [
    work,
    memory(ours),
    `${peer.name}, ${memory(peer)}`,
    `${figure(ratio)}× smaller`,
    target,
    verdict(ratio >= factor),
  ];
}

export function withinMemory(work, ours, megabytes) {
  const target = `≤ ${megabytes} MB`;
  if (!ours.megabytes) return [work, time(ours), "", "", target, NO_MEMORY];
  return [work, `${memory(ours)}, ${time(ours)}`, "", "", target, verdict(ours.megabytes <= megabytes)];
}

export function withinTime(work, ours, seconds) {
  return [work, time(ours), "", "", `≤ ${seconds} s`, verdict(ours.seconds <= seconds)];
}

/** For work that only has to finish: had it not, its case would have failed. */
export function completed(work, ours, target) {
  return [work, ours.megabytes ? `${memory(ours)}, ${time(ours)}` : time(ours), "", "", target, verdict(true)];
}

export function failed(work) {
  return [work, "", "", "", "", "**failed**"];
}

export function markdownTable(rows) {
  const widths = HEADER.map((title, column) => Math.max(title.length, 3, ...rows.map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  return [HEADER, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}
