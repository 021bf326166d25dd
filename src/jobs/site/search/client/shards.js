// Loads the files that shards.rs writes, and reads the tables of table.rs.
/* exported ROOT, Shards, Rows, locate */

const FORMAT = 1;

/** The site's root. The script's own address tells it on any page, also on a 404 page at any depth. */
const ROOT = new URL("../../", /** @type {HTMLScriptElement} */ (document.currentScript).src);

/** The files of one build. Whatever is missing, or is of another build, is an error. */
class Shards {
  /** @type {Map<string, Promise<unknown>>} */
  #loaded = new Map();
  #suffix;

  /** @param {boolean} avoidsCache Whether each file is asked for under an address that no cache has seen. */
  constructor(avoidsCache) {
    this.#suffix = avoidsCache ? `-${Date.now()}` : "";
  }

  /**
   * The file that has the stamps of an index.
   * @param {string} name
   * @returns {Promise<unknown>}
   */
  async list(name) {
    const [, list] = await this.#run(name, String(FORMAT));
    if (/** @type {{format: number}} */ (list).format !== FORMAT) throw new Error(`${name} has another format`);
    return list;
  }

  /**
   * What `read` makes of a shard. Both the loading and the reading are done once.
   * @template Content, Result
   * @param {string} name
   * @param {string} stamp
   * @param {(content: Content) => Result} read
   * @returns {Promise<Result>}
   */
  load(name, stamp, read) {
    const loading =
      this.#loaded.get(name) ??
      this.#run(name, stamp).then(([found, content]) => {
        if (found !== stamp) throw new Error(`${name} is of another build`);
        return read(/** @type {Content} */ (content));
      });
    this.#loaded.set(name, loading);
    return /** @type {Promise<Result>} */ (loading);
  }

  /**
   * @param {string} name
   * @param {string} version
   * @returns {Promise<[string, unknown]>}
   */
  #run(name, version) {
    return new Promise((resolve, reject) => {
      /** @type {HTMLScriptElement & {shard?: [string, unknown]}} */
      const script = document.createElement("script");
      script.src = new URL(`assets/dllmeta/search/${name}.js?${version}${this.#suffix}`, ROOT).href;
      script.fetchPriority = "high";
      script.onload = script.onerror = () => {
        script.remove();
        if (script.shard) resolve(script.shard);
        else reject(new Error(`${name} did not load`));
      };
      document.head.append(script);
    });
  }
}

/** @typedef {{texts: string[], numbers: string}} Table */

/** Gives a table's texts and numbers, in the order in which they were written. */
class Rows {
  #table;
  #texts = 0;
  #digits = 0;
  #previous = "";

  /** @param {Table} table */
  constructor(table) {
    this.#table = table;
  }

  get hasMore() {
    return this.#texts < this.#table.texts.length;
  }

  text() {
    this.#previous = this.#previous.slice(0, this.number()) + this.#table.texts[this.#texts++];
    return this.#previous;
  }

  number() {
    const [INNER_DIGIT, LAST_DIGIT, BASE] = [35, 93, 32];
    for (let number = 0, unit = 1; ; unit *= BASE) {
      const digit = this.#table.numbers.charCodeAt(this.#digits++);
      if (!(digit < LAST_DIGIT)) return number + (digit - LAST_DIGIT) * unit;
      number += (digit - INNER_DIGIT) * unit;
    }
  }
}

/**
 * Which of some shards has an item, and at which position.
 * @param {number[]} sizes How many items each shard has.
 * @param {number} item
 * @returns {[number, number]}
 */
function locate(sizes, item) {
  let shard = 0;
  while (item >= sizes[shard]) item -= sizes[shard++];
  return [shard, item];
}
