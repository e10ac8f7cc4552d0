function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    }
    row = next;
  }
  return row[b.length];
}

/** A sentence that offers the choice nearest to a misspelled word, or else lists a short set of choices. */
export function suggest(word: string, choices: readonly string[]): string {
  const typed = word.slice(0, 64).toLowerCase();
  let nearest = "";
  // Two edits turn any short word into any other.
  let least = Math.min(2 + typed.length / 6, typed.length * 0.6);
  for (const choice of choices) {
    const distance = editDistance(typed, choice.toLowerCase());
    if (distance < least) [nearest, least] = [choice, distance];
  }
  if (nearest) return ` Did you mean "${nearest}"?`;
  return choices.length < 40 ? ` Use one of: ${choices.join(", ")}.` : "";
}
