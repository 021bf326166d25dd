// How well a name matches what was typed, and the order of all results.
/* exported Grade, Band, costOf, matchName, matchQualifiers */

/** The ways to match, from the best. An article's title, a heading and its text each count as one of them. */
const Grade = { exact: 0, prefix: 1, initials: 2, inner: 3, typo: 4, typoInPrefix: 5, elsewhere: 9 };

/** The order within one grade. */
const Band = { type: 0, article: 1, member: 2, obsolete: 3 };

/**
 * Results are sorted by this, the least first.
 * @param {number} grade
 * @param {number} band
 * @param {number} rest It decides within a band, and is between 0 and 1,000.
 */
function costOf(grade, band, rest) {
  return grade * 10_000 + band * 1000 + rest;
}

/** @typedef {[start: number, end: number]} Span */
/** @typedef {{grade: number, marks: Span[]}} Match */

/** Shorter queries are one letter from too many names. */
const [SHORTEST_WITH_TYPO, SHORTEST_PREFIX_WITH_TYPO] = [3, 5];

/** `XMLHttp2Request` has the words `XML`, `Http`, `2` and `Request`. */
const WORD_IN_NAME = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{N}+|\p{L}/gu;

/**
 * @param {Segment} typed
 * @param {string} name
 * @param {string} key The name, folded.
 * @returns {Match | undefined}
 */
function matchName(typed, name, key) {
  const { length } = typed.key;
  if (key === typed.key || key === typed.alias) return { grade: Grade.exact, marks: [[0, key.length]] };
  // To one who types `AE`, `ArgumentException` is nearer than `Aes`.
  const hasCapitals = typed.humps.length > 1 && typed.text !== typed.key;
  const isInitials = hasCapitals && typed.humps.length === length;
  const isPrefix = key.startsWith(typed.key);
  if (isPrefix && (!isInitials || name.startsWith(typed.text))) return { grade: Grade.prefix, marks: [[0, length]] };
  if (key[0] === typed.key[0] && typed.humps.length > 1) {
    const { marks, isWhole } = matchHumps(typed.humps, name, key);
    if (isWhole) return { grade: hasCapitals ? Grade.prefix : Grade.initials, marks };
    if (marks.length > 0 && hasCapitals) return { grade: Grade.initials, marks };
  }
  if (isPrefix) return { grade: Grade.initials, marks: [[0, length]] };
  if (length > 1 && key.includes(typed.key)) {
    const word = [...name.matchAll(WORD_IN_NAME)].find(({ index }) => key.startsWith(typed.key, index));
    if (word) return { grade: Grade.inner, marks: [[word.index, word.index + length]] };
  }
  const end = length < SHORTEST_WITH_TYPO ? 0 : endOfTypo(typed.key, key);
  if (end === key.length && end > 0) return { grade: Grade.typo, marks: [[0, end]] };
  if (end > 0 && length >= SHORTEST_PREFIX_WITH_TYPO) return { grade: Grade.typoInPrefix, marks: [[0, end]] };
  return undefined;
}

/**
 * Where each hump starts a word of the name, from the first on. There are no marks if one does not.
 * @param {string[]} humps
 * @param {string} name
 * @param {string} key
 * @returns {{marks: Span[], isWhole: boolean}}
 */
function matchHumps(humps, name, key) {
  const none = { marks: [], isWhole: false };
  if (!humps.every((hump) => key.includes(hump))) return none;
  const starts = [...name.matchAll(WORD_IN_NAME)].map(({ index }) => index);
  /** @type {Span[]} */
  const marks = [];
  let word = 0;
  for (const hump of humps) {
    if (word >= starts.length || !key.startsWith(hump, starts[word])) return none;
    const end = starts[word] + hump.length;
    marks.push([starts[word], end]);
    while (starts[word] < end) word++;
  }
  return { marks, isWhole: word === starts.length };
}

/**
 * The length of the longest start of `key` that `typed` is with one wrong, missing, extra or swapped letter, or 0.
 * @param {string} typed
 * @param {string} key
 */
function endOfTypo(typed, key) {
  const { length } = typed;
  let at = 0;
  while (at < length && typed[at] === key[at]) at++;
  /** @type {(inTyped: number, inKey: number) => boolean} */
  const goesOn = (inTyped, inKey) => {
    while (inTyped < length && typed[inTyped] === key[inKey]) [inTyped, inKey] = [inTyped + 1, inKey + 1];
    return inTyped >= length && inKey <= key.length;
  };
  if (goesOn(at, at + 1)) return length + 1;
  const isSwapped = typed[at] === key[at + 1] && typed[at + 1] === key[at] && goesOn(at + 2, at + 2);
  if (isSwapped || goesOn(at + 1, at + 1)) return length;
  return goesOn(at + 1, at) ? length - 1 : 0;
}

/**
 * How well the parts before a name match the namespace and the types around an item. The worst part decides.
 * @param {Segment[]} qualifiers
 * @param {{name: string, key: string}[]} path
 */
function matchQualifiers(qualifiers, path) {
  let [worst, end] = [Grade.exact, path.length];
  for (const qualifier of [...qualifiers].reverse()) {
    let best = { grade: Grade.elsewhere, at: 0 };
    for (let at = end - 1; at >= 0; at--) {
      const own = matchName(qualifier, path[at].name, path[at].key)?.grade ?? Grade.elsewhere;
      // A part may be left out, as in `System.List`, if the one before it is spelt out.
      const grade = at === end - 1 ? own : own === Grade.exact ? Grade.initials : Grade.elsewhere;
      if (grade < best.grade) best = { grade, at };
    }
    [worst, end] = [Math.max(worst, best.grade), best.at];
  }
  return worst;
}
