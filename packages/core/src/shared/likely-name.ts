const bare = (name: string): string => name.toLowerCase().replace('data-reveal-', '');

/** How many letters one word has and the other lacks, both ways. Swapped letters count for nothing. */
function difference(known: string, typed: string): number {
  let unmatched = typed;
  for (const letter of known) unmatched = unmatched.replace(letter, '');
  const matched = typed.length - unmatched.length;
  return unmatched.length + known.length - matched;
}

/** The known name that a slip stands for: it is two letters off at most, or one holds the other. */
export function likelyName(name: string, knownNames: readonly string[]): string | undefined {
  const typed = bare(name);
  return (
    knownNames.find((known) => difference(bare(known), typed) < 3) ??
    knownNames.find((known) => typed.includes(bare(known)) || bare(known).includes(typed))
  );
}
