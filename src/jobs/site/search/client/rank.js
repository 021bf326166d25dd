// Which namespaces, types and members a query finds, and in which order.
/* global Grade, Band, costOf, matchName, matchQualifiers */
/* exported bestOf */

/** @typedef {{cost: number, entry: Entry, namesakes: Namesakes, marks: Span[]}} Candidate */

/** After so many members of one name come other names. Else the `String` of each enum would hide `StringBuilder`. */
const NAMESAKES_AHEAD = 3;

/** What moves a result down within its band. A letter that is still to be typed counts 1. */
const Penalty = { mostLetters: 40, otherCase: 1, typeParameter: 0.5, otherArity: 50, surplus: 200, obsolete: 400 };

/**
 * @param {Reading[]} readings
 * @param {Namesakes[]} names
 * @param {number} limit
 */
function bestOf(readings, names, limit) {
  const candidates = readings.flatMap((reading) => candidatesFor(reading, names));
  candidates.sort((a, b) => a.cost - b.cost || a.entry.number - b.entry.number);
  // A name in another type is better than nothing, but only noise beside a true hit.
  const isTrue = (/** @type {Candidate} */ { cost }) => cost < costOf(Grade.elsewhere, 0, 0);
  /** @type {Map<Entry, Candidate>} */
  const best = new Map();
  for (const candidate of candidates) {
    if (best.size === limit || isTrue(candidate) !== isTrue(candidates[0])) break;
    if (!best.has(candidate.entry)) best.set(candidate.entry, candidate);
  }
  return [...best.values()];
}

/**
 * @param {Reading} reading
 * @param {Namesakes[]} names
 */
function candidatesFor(reading, names) {
  const gradeOfPlace = placeGrader(reading.qualifiers);
  /** @type {Candidate[]} */
  const candidates = [];
  for (const namesakes of names) {
    const { name, key, isMember, entries } = namesakes;
    const match = matchName(reading.name, name, key);
    if (!match) continue;
    if (isMember && key === reading.name.alias) continue;
    let shown = 0;
    for (const entry of entries) {
      const place = gradeOfPlace(entry.scope, isMember);
      if (!isWanted(reading, match.grade, place)) continue;
      // A constructor would only repeat its type, so it has to be asked for as `Cat.Cat`.
      const isConstructor = isMember && key === entry.scope.path.at(-1)?.key;
      if (isConstructor && (reading.qualifiers.length === 0 || place !== Grade.exact)) continue;
      const isExact = match.grade === Grade.exact;
      const isSurplus = reading.qualifiers.length === 0 && shown++ >= NAMESAKES_AHEAD;
      // Of an exact name, the surplus leads the members that only begin so.
      const grade = isSurplus && isExact ? Grade.prefix : match.grade;
      const surplus = isSurplus && !isExact ? Penalty.surplus : 0;
      const band = entry.isObsolete && grade !== Grade.exact ? Band.obsolete : isMember ? Band.member : Band.type;
      const cost = costOf(grade + place, band, penaltyOf(reading, namesakes, entry) + surplus);
      candidates.push({ cost, entry, namesakes, marks: match.marks });
    }
  }
  return candidates;
}

/**
 * A function that tells how well the qualifiers fit a type or one of its members.
 * @param {Segment[]} qualifiers
 * @returns {(scope: Scope, isMember: boolean) => number}
 */
function placeGrader(qualifiers) {
  /** @type {Map<Scope, number>} */
  const ofOwners = new Map();
  return (scope, isMember) => {
    if (qualifiers.length === 0) return Grade.exact;
    if (!isMember) return matchQualifiers(qualifiers, scope.path.slice(0, -1));
    const grade = ofOwners.get(scope) ?? matchQualifiers(qualifiers, scope.path);
    ofOwners.set(scope, grade);
    return grade;
  };
}

/**
 * @param {Reading} reading
 * @param {number} grade That of the name.
 * @param {number} place That of the qualifiers.
 */
function isWanted({ name, isGuess }, grade, place) {
  if (!name.key) return place === Grade.exact;
  // A member may be inherited, or be called on a variable. So its exact name counts in any type.
  if (place === Grade.elsewhere) return grade === Grade.exact && !isGuess;
  return grade + place <= (isGuess ? Grade.inner : Grade.typoInPrefix + 1);
}

/**
 * @param {Reading} reading
 * @param {Namesakes} namesakes
 * @param {Entry} entry
 */
function penaltyOf({ name: typed, arity }, { name, key, isMember }, { scope, isObsolete }) {
  const letters = typed.key && key !== typed.alias ? Math.abs(key.length - typed.key.length) : 0;
  const ofArity = arity > 0 ? Penalty.otherArity : scope.arity * Penalty.typeParameter;
  const misfit = isMember || scope.arity === arity ? 0 : ofArity;
  const flaws = (name.startsWith(typed.text) ? 0 : Penalty.otherCase) + (isObsolete ? Penalty.obsolete : 0);
  return Math.min(letters, Penalty.mostLetters) + misfit + flaws + scope.obscurity;
}
