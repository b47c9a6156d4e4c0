// Collects all that would show in a page's console, in the same way in every engine.
window.troubles = [];
{
  const note = (trouble) => window.troubles.push(String(trouble));
  // Lit's development build, which Vite's dev server chooses, says that it is one.
  console.warn = (first) => String(first).startsWith('Lit is in dev mode') || note(first);
  console.error = note;
  addEventListener('unhandledrejection', ({ reason }) => note(reason));
  addEventListener('securitypolicyviolation', (event) =>
    note(`${event.violatedDirective} refused ${event.blockedURI} ${event.sample}`),
  );
  const onError = ({ message, target }) => {
    if (message || target.localName === 'script') note(message ?? `${target.src} did not load`);
  };
  addEventListener('error', onError, { capture: true });
}
