"""Letting the keyboard work a list, a tick box or a button inside a notebook."""

# Outside a text box, JupyterLab takes keys as commands: an arrow leaves the cell, and x on a list would cut it out.
# A widget cannot set attributes, so a picture that fails to load installs a listener that does. It also marks the
# lines that a screen reader should speak when they change. The script is fixed: nothing typed is ever part of it.
KEYBOARD = """<img alt="" hidden src="data:," onerror="
if (!window.mechlibKeys) {
  window.mechlibKeys = event => {
    const form = event.target.closest?.('.mechlib-bench, .mechlib-figure, .mechlib-exercise');
    const command = event.ctrlKey || event.metaKey;
    const runs = event.key === 'Enter' && (command || event.shiftKey) && !form?.matches('.mechlib-bench');
    const forJupyter = event.key === 'Escape' || (command && event.key === 's') || runs;
    if (form) event.target.toggleAttribute('data-lm-suppress-shortcuts', !forJupyter);
    form?.querySelectorAll('.mechlib-spoken:not([role])').forEach(line => line.setAttribute('role', 'status'));
  };
  for (const kind of ['keydown', 'focusin']) window.addEventListener(kind, window.mechlibKeys, true);
}">"""
