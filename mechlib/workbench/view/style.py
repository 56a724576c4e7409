"""How a form looks. Colours come from JupyterLab's theme, so that it reads in the dark one too."""

STYLE = """<style>
.mechlib-bench { max-width: 900px; color: var(--jp-ui-font-color1) }
.mechlib-bench .widget-box { flex: none; overflow: visible }
.mechlib-bench .mechlib-gone, .mechlib-bench .mechlib-spare .mechlib-remove { display: none }
.mechlib-bench .mechlib-unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
.mechlib-bench .mechlib-line { flex-wrap: wrap; align-items: center; column-gap: 6px }
.mechlib-bench .mechlib-row { flex-wrap: nowrap; align-items: flex-start }
.mechlib-bench .mechlib-row > :is(.mechlib-cells, .mechlib-grow) { flex: 1; min-width: 0 }
.mechlib-bench :is(.widget-text, .widget-dropdown, .widget-button, .widget-upload) { width: auto; flex: none }
.mechlib-bench :is(.widget-text, .widget-dropdown) { position: relative }
.mechlib-bench .widget-inline-hbox .widget-label { width: auto; margin-right: 5px; overflow: visible }
.mechlib-bench .widget-label span:not([aria-hidden]) { color: var(--jp-ui-font-color2) }
.mechlib-bench .widget-label i { font-style: normal; font-size: 80%; line-height: 0; vertical-align: sub }
.mechlib-bench .widget-text input[type=text] { width: 6.6em; flex: none; padding: 2px 5px }
.mechlib-bench .mechlib-name input[type=text] { width: 3.4em }
.mechlib-bench :is(.mechlib-names, .mechlib-varies) input[type=text] { width: 11em }
.mechlib-bench :is(.mechlib-points, .mechlib-title) input[type=text] { width: 27em }
.mechlib-bench .widget-dropdown > select { width: auto; flex: none; padding-right: 2px; appearance: auto;
  background-image: none }
.mechlib-bench .mechlib-start > select { width: 24.5em }
.mechlib-bench .mechlib-kind { align-items: center }
.mechlib-bench .mechlib-kind > select { width: 12em; font-weight: 600 }
.mechlib-bench .mechlib-kind .widget-label { width: 1.3em; align-self: center; color: var(--jp-ui-font-color2) }
.mechlib-bench .mechlib-spare select { font-weight: normal; border-style: dashed; color: var(--jp-content-link-color) }
.mechlib-bench .widget-upload { width: 7.7em; text-overflow: clip; padding: 0 0 0 8px; text-align: left }
.mechlib-bench .mechlib-remove { width: 28px; padding: 0; font-size: 0; background: none }
.mechlib-bench .mechlib-remove::before { content: "×" / ""; font-size: 19px }
.mechlib-bench :is(button, select, a):focus-visible { outline: 2px solid var(--jp-brand-color1); outline-offset: 0 }
.mechlib-bench .mechlib-wrong input[type=text] { border: 2px solid #d55e00 }
.mechlib-bench .mechlib-needed input[type=text] { border: 2px dashed #e69f00 }
.mechlib-bench :is(.widget-html, .widget-htmlmath) { flex: none; min-width: 0 }
.mechlib-bench :is(.widget-html-content, .widget-htmlmath-content) { line-height: 1.4; min-width: 0 }
.mechlib-bench :is(.mechlib-editor, .mechlib-questions) {
  overflow-y: auto; border: 1px solid var(--jp-border-color2); padding: 4px; margin: 4px 2px }
.mechlib-bench .mechlib-editor { height: clamp(220px, 100vh - 490px, 440px); min-height: 120px; resize: vertical }
.mechlib-bench .mechlib-questions { max-height: 340px }
.mechlib-bench .mechlib-own { width: 19em } .mechlib-bench .mechlib-own .widget-label { flex: 1 }
.mechlib-bench .mechlib-own input[type=text] { width: 9em }
.mechlib-bench .mechlib-heading { margin-top: 7px } .mechlib-bench .mechlib-heading span { margin-left: 0.6em }
.mechlib-bench :is(.mechlib-heading span, .mechlib-aside, .mechlib-aside > div) { color: var(--jp-ui-font-color2) }
.mechlib-bench .mechlib-aside p { margin: 0 0 4px } .mechlib-bench .mechlib-said { min-height: 1.4em }
.mechlib-bench a { color: var(--jp-content-link-color); text-decoration: underline }
.mechlib-bench .mechlib-reasons { margin: 0 2px 0 24px }
.mechlib-bench .mechlib-strip { border-left: 4px solid #8888; background: #8881; padding: 2px 8px; margin: 2px 0 }
.mechlib-bench .mechlib-strip.right { border-color: #009e73; background: #009e7320 }
.mechlib-bench .mechlib-strip.wrong { border-color: #d55e00; background: #d55e0020 }
.mechlib-bench .mechlib-strip.follows { border-color: #0072b2; background: #0072b220 }
.mechlib-bench .mechlib-strip.unreadable { border-color: #e69f00; background: #e69f0020 }
.mechlib-bench .mechlib-status .mechlib-strip { height: 2.9em; overflow-y: auto; margin: 0; box-sizing: content-box }
.mechlib-bench img { max-width: 100%; height: auto; display: block }
.mechlib-bench .mechlib-prose.jp-RenderedHTMLCommon { padding: 0; background: none; overflow: auto hidden }
.mechlib-bench .mechlib-prose.jp-RenderedHTMLCommon table { margin-left: 0 }
.mechlib-bench .mechlib-prose.jp-RenderedHTMLCommon :is(td, th) { text-align: left; max-width: none; padding: 3px 8px }
.mechlib-bench .mechlib-prose.jp-RenderedHTMLCommon p { margin-bottom: 0.5em }
.mechlib-bench .mechlib-strip .mechlib-prose.jp-RenderedHTMLCommon p { margin: 2px 0 }
.mechlib-bench .jupyter-widget-tab { flex: none }
.mechlib-bench .jupyter-widget-tab > .lm-TabBar .lm-TabBar-tab { flex: 0 1 11em }
.mechlib-bench .widget-tab-contents { min-height: 260px; padding: 10px; position: relative }
.mechlib-outdated .widget-tab-contents > * { opacity: 0.15; pointer-events: none; user-select: none }
.mechlib-outdated .widget-tab-contents::before { position: absolute; z-index: 1; inset: 0 0 auto; padding: 14px;
  background: var(--jp-layout-color2);
  content: "Not solved as it now stands. The line under the sketch says what is needed." }
.mechlib-outdated :is(.mechlib-python, .mechlib-working) { visibility: hidden }
.mechlib-unchecked .mechlib-strip { opacity: 0.4 }
.mechlib-python button { margin: 0 10px 6px 0; width: auto }
.mechlib-python textarea { display: block; width: 100%; box-sizing: border-box; font-family: var(--jp-code-font-family);
  color: inherit; background: var(--jp-layout-color0); border: 1px solid var(--jp-border-color1); padding: 6px }
</style>"""
