import type { Splice } from "./notations/notation.js";

/** In the order of the text, with deletions that overlap made one. Of insertions at one place, the first made comes first. */
function inOrder(splices: readonly Splice[]): Splice[] {
  const isInsertion = ({ start, end }: Splice): number => Number(start === end);
  const sorted = splices.toSorted(
    (one, other) => one.start - other.start || isInsertion(other) - isInsertion(one),
  );
  let reached = 0;
  return sorted.map(({ start, end, text }) => {
    const from = Math.max(start, reached);
    reached = Math.max(from, end);
    return { start: from, end: reached, text };
  });
}

/**
 * Carries out splices that were worked out on the text as readers see it, without a byte-order mark and with `\n` for
 * every line end. A new line ends as the line that it is put in does.
 */
export function spliced(original: string, splices: readonly Splice[]): string {
  const lineEnds = /\r\n?|\n/g;
  let ahead = /^\uFEFF*/.exec(original)?.[0].length ?? 0;
  let upcoming = lineEnds.exec(original);
  let latest = "\n";
  const offsetOf = (position: number): number => {
    while (upcoming && upcoming.index < position + ahead) {
      latest = upcoming[0];
      ahead += latest.length - 1;
      upcoming = lineEnds.exec(original);
    }
    return position + ahead;
  };
  const pieces: string[] = [];
  let copied = 0;
  for (const { start, end, text } of inOrder(splices)) {
    pieces.push(original.slice(copied, offsetOf(start)), text.replaceAll("\n", upcoming?.[0] ?? latest));
    copied = offsetOf(end);
  }
  const result = pieces.join("") + original.slice(copied);
  // A last line that had no end passes that on, when it goes, to the line before.
  return /[^\r\n\uFEFF]$/.test(original.slice(-1)) ? result.replace(/(?:\r\n?|\n)$/, "") : result;
}
