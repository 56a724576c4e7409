"""What only the browser can do. The script is fixed: nothing typed is ever part of it."""

COPY_BUTTON = """<button class="jupyter-button" onclick="
const box = this.parentNode.querySelector('textarea'), said = this.nextElementSibling;
const copied = () => { said.textContent = 'Copied. Paste it into a new cell and run it.' };
const byHand = () => { box.focus(); box.select(); said.textContent = 'Press Ctrl+C to copy the selected lines.' };
navigator.clipboard ? navigator.clipboard.writeText(box.value).then(copied, byHand) : byHand();
">Copy to the clipboard</button><span role="status"></span>"""
