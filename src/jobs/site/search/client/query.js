// What a reader may mean by a query, as the name of a type or a member.
/* global foldInPlace */
/* exported readingsOf, withoutTypeArguments, arityOf */

/**
 * One part of a dotted name.
 * @typedef {object} Segment
 * @property {string} key It is folded.
 * @property {string | undefined} alias The key of the type that it stands for, if it is a keyword of C#.
 * @property {string[]} humps The starts of words that it may be made of: `str` and `b` for `StrB`.
 * @property {string} text As it was typed.
 */

/**
 * @typedef {object} Reading
 * @property {Segment} name It is empty after a final dot, which asks for all that a type or a namespace has.
 * @property {Segment[]} qualifiers
 * @property {number} arity How many type arguments the name was given.
 * @property {boolean} isGuess Whether spaces were taken for dots.
 */

const KEYWORD_TYPES = new Map(
  Object.entries({
    bool: "boolean",
    short: "int16",
    ushort: "uint16",
    int: "int32",
    uint: "uint32",
    long: "int64",
    ulong: "uint64",
    nint: "intptr",
    nuint: "uintptr",
    float: "single",
  }),
);

/**
 * `Herd.Add` for `Herd<T>.Add`, also while the brackets are still open. `operator <` stays.
 * @param {string} name
 */
function withoutTypeArguments(name) {
  if (!/[<{`]/.test(name)) return name;
  let [plain, depth] = ["", 0];
  for (const letter of name.replace(/`+\d*/g, "")) {
    if ("<{".includes(letter) && (depth > 0 || /[\p{L}\p{N}_]$/u.test(plain))) depth++;
    else if (depth === 0) plain += letter;
    else if (">}".includes(letter)) depth--;
  }
  return plain;
}

/**
 * How many type arguments end a name.
 * @param {string} name
 */
function arityOf(name) {
  const [, digits, list] = /`(\d+)$|[<{]([^<>{}]*)[>}]?$/.exec(name) ?? [];
  return digits ? Number(digits) : (list?.split(",").length ?? 0);
}

/**
 * @param {string} text
 * @returns {Segment}
 */
function segmentOf(text) {
  const key = foldInPlace(text);
  const humps = text === key ? [...key] : text.split(/(?=\p{Lu})/u).map(foldInPlace);
  return { key, alias: KEYWORD_TYPES.get(key), humps, text };
}

/**
 * A query may be pasted from code, from a stack trace or from a comment ID. One with spaces has several readings:
 * `string builder` is one name, `file open` is a qualified one, and `operator +` is as it stands.
 * @param {string} query
 * @returns {Reading[]}
 */
function readingsOf(query) {
  const [head, parameters] = query.trim().split("(");
  const bare = head.replace(/^(?:[NTMPFE]:|global::|new\s+|\[)/, "").replace(/(?:\[[,\s]*\]?|[\]?;\s])+$/, "");
  const words = withoutTypeArguments(bare).split(/\s+/);
  /** @type {(text: string, isGuess?: boolean) => Reading} */
  const read = (text, isGuess = false) => {
    const segments = text.split(/\.|::|(?<=\w)\+(?=\w)/).map(segmentOf);
    const qualifiers = segments.slice(0, -1).filter(({ key }) => key);
    let name = segments[segments.length - 1];
    if (/^#?ctor$/.test(name.key)) name = qualifiers.at(-1) ?? name;
    return { name, qualifiers, arity: arityOf(bare), isGuess };
  };
  const readings = [read(words.join(" "))];
  if (words.length > 1) readings.push(read(words.join("")), read(words.join("."), true));
  if (words.length > 1 && parameters !== undefined) readings.push(read(words[words.length - 1]));
  return readings.filter(({ name, qualifiers }) => name.key || qualifiers.length > 0);
}
