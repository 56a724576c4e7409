"""The widgets of a form. They hold text and show answers; all mechanics is in the modules beside this folder."""
