"""The two things that only the browser can do. Both scripts are fixed: nothing typed is ever part of one."""

# Outside a text box, JupyterLab takes keys as commands: an arrow leaves the cell, and x on a list would cut it out.
# A widget cannot set attributes, so a picture that fails to load installs a listener that does. It also marks the
# lines that a screen reader should speak when they change.
KEYBOARD = """<img alt="" src="data:," onerror="
if (!window.mechlibBench) {
  window.mechlibBench = event => {
    const form = event.target.closest?.('.mechlib-bench');
    const forJupyter = event.key === 'Escape' || ((event.ctrlKey || event.metaKey) && event.key === 's');
    if (form) event.target.toggleAttribute('data-lm-suppress-shortcuts', !forJupyter);
    form?.querySelectorAll('.mechlib-spoken:not([role])').forEach(line => line.setAttribute('role', 'status'));
  };
  for (const kind of ['keydown', 'focusin']) window.addEventListener(kind, window.mechlibBench, true);
}">"""

COPY_BUTTON = """<button class="jupyter-button" onclick="
const box = this.parentNode.querySelector('textarea'), said = this.nextElementSibling;
const copied = () => { said.textContent = 'Copied. Paste it into a new cell and run it.' };
const byHand = () => { box.focus(); box.select(); said.textContent = 'Press Ctrl+C to copy the selected lines.' };
navigator.clipboard ? navigator.clipboard.writeText(box.value).then(copied, byHand) : byHand();
">Copy to the clipboard</button><span role="status"></span>"""
