/** The live form. A shadow root keeps its ids and styles apart from the page's. */
export class Preview {
  #stage = Object.assign(document.createElement('div'), { className: 'stage' });
  /** The controls that the person has changed, whose values outlast an edit of the markup. */
  #edited = new WeakSet();

  constructor(host) {
    const link = (name) =>
      Object.assign(document.createElement('link'), {
        rel: 'stylesheet',
        href: `/demo/styles/${name}.css`,
      });
    this.root = host.attachShadow({ mode: 'open' });
    this.root.append(link('form'), link('states'), this.#stage);
    this.root.addEventListener('input', ({ target }) => this.#edited.add(target));
  }

  get form() {
    return this.#stage.querySelector('form');
  }

  get wrapper() {
    return this.#stage.querySelector('formidable-form');
  }

  draw(markup) {
    const kept = [...this.#controls()].filter(([, control]) => this.#edited.has(control));
    this.#stage.innerHTML = markup;
    const controls = this.#controls();
    for (const [key, before] of kept) {
      const after = controls.get(key);
      if (!after || kindOf(after) !== kindOf(before)) continue;
      copyValue(before, after);
      this.#edited.add(after);
    }
  }

  /** By name and place among those of that name. */
  #controls() {
    const counts = new Map();
    const controls = [...this.#stage.querySelectorAll('input, select, textarea')];
    return new Map(
      controls.map((control) => {
        counts.set(control.name, (counts.get(control.name) ?? 0) + 1);
        return [`${counts.get(control.name)} ${control.name}`, control];
      }),
    );
  }
}

/** Text carries over between any of the types that hold text. */
const kindOf = ({ type }) => (/checkbox|radio|file|select/.test(type) ? type : 'text');

function copyValue(from, to) {
  if (from.type === 'checkbox' || from.type === 'radio') to.checked = from.checked;
  else if (from.type === 'file') to.files = from.files;
  else if (from.type !== 'select-multiple') to.value = from.value;
  else {
    const chosen = new Set([...from.selectedOptions].map(({ value }) => value));
    for (const option of to.options) option.selected = chosen.has(option.value);
  }
}
