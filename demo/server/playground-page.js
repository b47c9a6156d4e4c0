// The playground's frame. playground/index.js brings it to life.
import { readFolder } from './files.js';
import { html } from './html.js';
import { layout } from './layout.js';
import { playground } from './pages.js';

/** `1-contact.html` is offered as "contact". */
const preset = ([name, text]) => html`
  <option value="${text}">${name.replace(/^\d+-|\.html$/g, '')}</option>
`;

const verdict = (id, heading, how) => html`
  <section class="card verdict" id="${id}" aria-labelledby="${id}-heading">
    <div class="bar">
      <h2 id="${id}-heading">${heading}</h2>
      <output class="chip" aria-labelledby="${id}-heading"></output>
    </div>
    <code>${how}</code>
    <ul></ul>
  </section>
`;

export const playgroundPage = (lang) =>
  layout(
    playground,
    { lang, styles: ['styles/playground.css'], scripts: ['playground/index.js'] },
    html`
      <section class="sources" aria-label="Source">
        <div class="code">
          <div class="bar">
            <label for="markup">Markup</label>
            <span>
              <label for="preset">Start from</label>
              <select id="preset" autocomplete="off">
                ${[...readFolder('playground/presets')].map(preset)}
              </select>
            </span>
          </div>
          <div class="editor">
            <pre aria-hidden="true"></pre>
            <textarea
              id="markup"
              spellcheck="false"
              autocapitalize="off"
              autocomplete="off"
              aria-describedby="faults"
            ></textarea>
          </div>
        </div>
        <div id="faults" role="status"></div>
      </section>
      <div class="results">
        <section class="card" aria-label="Live form">
          <noscript>
            <p class="bar">The playground needs script, which is switched off.</p>
          </noscript>
          <div id="preview"></div>
          <p class="bar" id="sent" role="status"></p>
        </section>
        ${verdict('browser', 'Browser', 'form.checkValidity()')}
        ${verdict('server', 'Server', 'form.validate(post)')}
      </div>
    `,
  );
