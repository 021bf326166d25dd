// Finds namespaces, types and members in the index that names.rs writes.
/* global Rows, foldInPlace, readingsOf, withoutTypeArguments, arityOf, Grade, Band, costOf, bestOf */
/* exported Names */

/**
 * @typedef {object} NameList
 * @property {string[]} kinds
 * @property {string[]} namespaces
 * @property {string} types This and the next two are stamps.
 * @property {string[]} members
 * @property {string[]} summaries
 * @property {string[]} initials The first letters in each shard of members.
 * @property {number[]} sizes How many members each has.
 * @property {number} summariesInAShard
 */

/**
 * A namespace or a type.
 * @typedef {object} Scope
 * @property {string} name Within its namespace, with its type parameters.
 * @property {string} namespace
 * @property {{name: string, key: string}[]} path Each part of its full name.
 * @property {number} arity
 * @property {number} obscurity A guess at how seldom it is wanted: one with few members, or deep in a namespace, is.
 */

/** @typedef {{number: number, kind: string, isObsolete: boolean, scope: Scope}} Entry A type is its own scope. */
/** @typedef {{name: string, key: string, isMember: boolean, entries: Entry[]}} Namesakes */

class Names {
  #shards;
  #list;
  #types;

  /**
   * @param {Shards} shards
   * @param {NameList} list
   * @param {Namesakes[]} types Each has one entry.
   */
  constructor(shards, list, types) {
    this.#shards = shards;
    this.#list = list;
    this.#types = types;
  }

  /** @param {Shards} shards */
  static async open(shards) {
    const list = /** @type {NameList} */ (await shards.list("names"));
    const types = await shards.load("types", list.types, (/** @type {Table} */ table) => readTypes(table, list));
    return new Names(shards, list, types);
  }

  /**
   * The best hits among the types, and among the members with the query's first letter or else all of them.
   * `isFinal` says that the other members have nothing to add.
   * @param {string} query
   * @param {number} limit
   * @param {boolean} looksEverywhere
   * @param {AbortSignal} signal
   * @returns {Promise<{hits: Hit[], isFinal: boolean}>}
   */
  async find(query, limit, looksEverywhere, signal) {
    const readings = readingsOf(query);
    const all = this.#list.initials.map((_, shard) => shard);
    const isNear = (/** @type {number} */ shard) =>
      readings.some(({ name }) => this.#list.initials[shard].includes(name.key.slice(0, 1)));
    const chosen = looksEverywhere ? all : all.filter(isNear);
    const groups = [this.#types, ...(await Promise.all(chosen.map((shard) => this.#members(shard))))];
    signal.throwIfAborted();

    const hits = bestOf(readings, groups.flat(), limit).map((candidate) => this.#hit(candidate));
    const isFull = hits.length === limit && hits[limit - 1].cost < costOf(Grade.inner, Band.member, 0);
    const isNamed = readings[0]?.qualifiers.length > 0 && hits[0]?.cost < costOf(Grade.prefix, 0, 0);
    return { hits, isFinal: chosen.length === all.length || readings.length === 0 || isFull || isNamed };
  }

  /** @param {number} shard */
  #members(shard) {
    const first = this.#list.sizes.slice(0, shard).reduce((sum, size) => sum + size, this.#types.length);
    const read = (/** @type {Table} */ table) => readMembers(table, this.#list, this.#types, first);
    return this.#shards.load(`members-${shard}`, this.#list.members[shard], read);
  }

  /**
   * @param {Candidate} candidate
   * @returns {Hit}
   */
  #hit({ cost, entry: { number, kind, isObsolete, scope }, namesakes: { name, isMember }, marks }) {
    const title = isMember ? `${scope.name}.${name}` : scope.name;
    const start = isMember ? scope.name.length + 1 : title.lastIndexOf(".") + 1;
    const { summaries, summariesInAShard } = this.#list;
    return {
      cost,
      family: isMember ? "member" : "type",
      kind,
      isObsolete,
      title: { text: title, marks: marks.map(([from, to]) => [start + from, start + to]) },
      describe: async () => {
        const [shard, row] = [Math.floor(number / summariesInAShard), number % summariesInAShard];
        const texts = await this.#shards.load(`summaries-${shard}`, summaries[shard], readTexts);
        return { link: texts[row], summary: { text: texts[texts.length / 2 + row], marks: [] } };
      },
      place: scope.namespace,
    };
  }
}

/** @type {(number: number, traits: number, scope: Scope, list: NameList) => Entry} */
const entryOf = (number, traits, scope, { kinds }) => ({
  number,
  kind: kinds[traits >> 1],
  isObsolete: traits % 2 === 1,
  scope,
});

/**
 * @param {Table} table
 * @param {NameList} list
 */
function readTypes(table, list) {
  const partsOf = (/** @type {string} */ dotted) => dotted.split(".").map((name) => ({ name, key: foldInPlace(name) }));
  const outerPaths = list.namespaces.map((namespace) => (namespace ? partsOf(namespace) : []));
  /** @type {Namesakes[]} */
  const types = [];
  for (const rows = new Rows(table); rows.hasMore; ) {
    const [name, namespace, traits, members] = [rows.text(), rows.number(), rows.number(), rows.number()];
    const own = partsOf(withoutTypeArguments(name));
    const path = [...outerPaths[namespace], ...own];
    const obscurity = 20 + path.length + (own.length > 1 ? 8 : 0) - 2 * Math.log2(1 + Math.min(members, 200));
    const scope = { name, namespace: list.namespaces[namespace], path, arity: arityOf(name), obscurity };
    types.push({ ...own[own.length - 1], isMember: false, entries: [entryOf(types.length, traits, scope, list)] });
  }
  return types;
}

/**
 * @param {Table} table
 * @param {NameList} list
 * @param {Namesakes[]} types
 * @param {number} number That of the first entry.
 */
function readMembers(table, list, types, number) {
  /** @type {Namesakes[]} */
  const members = [];
  for (const rows = new Rows(table); rows.hasMore; ) {
    const name = rows.text();
    const entries = [];
    for (let left = rows.number(), owner = 0; left > 0; left--) {
      owner += rows.number();
      entries.push(entryOf(number++, rows.number(), types[owner].entries[0].scope, list));
    }
    entries.sort((a, b) => Number(a.isObsolete) - Number(b.isObsolete) || a.scope.obscurity - b.scope.obscurity);
    members.push({ name, key: foldInPlace(name), isMember: true, entries });
  }
  return members;
}

/** @param {Table} table */
function readTexts(table) {
  const rows = new Rows(table);
  return table.texts.map(() => rows.text());
}
