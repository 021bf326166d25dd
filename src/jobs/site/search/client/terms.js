// Text as the terms that it is found by. terms.rs does the same to the articles, and has to agree.
/* exported fold, foldInPlace, termsOf, UNSPACED */

const TERM_LENGTH = 40;

/** @type {Record<string, string>} */
const PLAIN_LETTERS = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ı: "i", ς: "σ" };

/** A letter of a script that does not set its words apart. */
const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3000-\u9fff\uac00-\ud7af\u{20000}-\u{3ffff}]/u;
const WORDS = /[\p{Alphabetic}\p{N}\p{M}]+/gu;
const UNSPACED_RUN = new RegExp(`(${UNSPACED.source}+)`, "u");

/**
 * `text` in lower case and without accents.
 * @param {string} text
 */
function fold(text) {
  const plain = text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "");
  return plain.normalize("NFC").toLowerCase().replace(/[ßæœøłđıς]/g, (letter) => PLAIN_LETTERS[letter]);
}

/**
 * As much of `fold` as leaves each letter at its position.
 * @param {string} text
 */
function foldInPlace(text) {
  return text.replace(/[^ -~]/g, (letter) => (fold(letter).length === 1 ? fold(letter) : letter)).toLowerCase();
}

/**
 * The distinct terms of a query. Where words are not set apart, each letter with the next is one.
 * @param {string} text
 */
function termsOf(text) {
  const runs = (fold(text).match(WORDS) ?? []).flatMap((word) => word.split(UNSPACED_RUN)).filter(Boolean);
  const terms = runs.flatMap((run) => {
    const letters = [...run];
    if (!UNSPACED.test(run) || letters.length === 1) return [letters.slice(0, TERM_LENGTH).join("")];
    return letters.slice(1).map((letter, before) => letters[before] + letter);
  });
  return [...new Set(terms)];
}
