// A history update costs more than a step of a slider, and browsers ignore or reject them past
// about a hundred in half a minute.
const BURST = 8;
const REFILL_MS = 500;
// Static hosts refuse request lines past about 8 kB, but they never see the fragment.
const LONGEST_QUERY = 4000;

/** Keeps a widget's state in the page's address. */
export class Permalink {
  #defaults;
  #opening;
  #path = location.pathname;
  #known;
  #allowance = BURST;
  #refilled = performance.now();
  #timer;

  /** A key that a link leaves out has its value in `defaults`; no link at all means `opening`. */
  constructor(defaults, opening) {
    this.#defaults = defaults;
    this.#opening = opening;
    this.#known = this.#encode(opening);
  }

  /** Reports the address's state if it is news: now, and whenever Back or a link changes it. */
  follow(signal, onChange) {
    const check = () => {
      const state = this.#read();
      if (location.pathname !== this.#path || this.#encode(state) === this.#known) return;
      this.#known = this.#encode(state);
      onChange(state);
    };
    addEventListener("popstate", check, { signal });
    signal.addEventListener("abort", () => clearTimeout(this.#timer));
    check();
  }

  write(state) {
    clearTimeout(this.#timer);
    const query = this.#encode(state);
    if (query === this.#known || location.pathname !== this.#path) return;
    const now = performance.now();
    this.#allowance = Math.min(BURST, this.#allowance + (now - this.#refilled) / REFILL_MS);
    this.#refilled = now;
    if (this.#allowance < 1) {
      this.#timer = setTimeout(() => this.write(state), REFILL_MS);
      return;
    }
    this.#allowance -= 1;
    this.#known = query;
    history.replaceState(history.state, "", `${this.#path}${query.length > LONGEST_QUERY ? "#" : ""}?${query}`);
  }

  #read() {
    const given = new URLSearchParams(location.hash.startsWith("#?") ? location.hash.slice(1) : location.search);
    const keys = Object.keys(this.#defaults);
    const fallback = keys.some((key) => given.has(key)) ? this.#defaults : this.#opening;
    return Object.fromEntries(keys.map((key) => [key, given.get(key) ?? fallback[key]]));
  }

  #encode(state) {
    const stated = Object.keys(this.#defaults).filter((key) => state[key] || this.#defaults[key]);
    return String(new URLSearchParams(stated.map((key) => [key, state[key]])));
  }
}
