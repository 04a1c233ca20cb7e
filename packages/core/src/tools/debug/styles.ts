/** The host's rules are important, so that none of the page's can give it a size or a backdrop. */
export const STYLES = `
:host {
  all: initial !important;
  position: fixed !important;
  inset: 0 !important;
  z-index: 2147483647 !important;
  contain: strict !important;
  direction: ltr !important;
  pointer-events: none !important;
}
:host::backdrop { display: none !important }
@media print { :host { display: none !important } }

div, span { position: absolute; box-sizing: border-box }
span {
  width: max-content;
  padding: 1px 5px;
  background: var(--color);
  color: #fff;
  font: 500 10px/14px system-ui, sans-serif;
}

.item { outline: 1px solid var(--color); outline-offset: -1px }
.item span { top: var(--cut-y); left: var(--cut-x); max-width: max(100%, 96px); overflow-wrap: anywhere }
.untouched { --color: #57534e }
.hidden { --color: #a16207; outline-style: dashed }
.animating, .resetting { --color: #0e7490 }
.shown { --color: #7e22ce }
.played { --color: #15803d }

.line, .point { --color: #c2410c }
.line { outline: 1px solid var(--color) }
.line.far { outline-style: dashed }
.line.y span { right: 0 }
.line.y.late span { bottom: 0 }
.line.x span { bottom: 0 }
.line.x.late span { right: 0 }
.point::after {
  position: absolute;
  inset: -5px;
  border: 1px solid #fff;
  border-radius: 50%;
  background: var(--color);
  content: '';
}`;
