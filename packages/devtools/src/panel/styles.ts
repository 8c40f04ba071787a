/** Sizes are in pixels, because `rem` would follow the host page. */
export const styles: string = `
:host {
  all: initial !important;
  display: contents !important;
}
* {
  box-sizing: border-box;
}
.root {
  --ground: light-dark(#ffffff, #141a21);
  --raised: light-dark(#f1f4f7, #1f2832);
  --line: light-dark(#d3dae2, #364250);
  --text: light-dark(#17212b, #e6ecf2);
  --quiet: light-dark(#4f5d6b, #a5b2c0);
  --accent: light-dark(#0b6580, #6cc9e6);
  --good: light-dark(#16693a, #6fd69a);
  --bad: light-dark(#b3261e, #ff9a91);
  --pending: light-dark(#7d5200, #f2c661);
  color-scheme: light dark;
  color: var(--text);
  font: 13px/1.4 system-ui, sans-serif;
}
.light {
  color-scheme: light;
}
.dark {
  color-scheme: dark;
}
code, pre {
  font: 12px/1.5 ui-monospace, monospace;
  overflow-wrap: anywhere;
}
button, input, select {
  min-height: 28px;
  padding: 3px 10px;
  border: 1px solid var(--line);
  border-radius: 6px;
  background: var(--ground);
  color: inherit;
  font: inherit;
}
button, summary {
  cursor: pointer;
}
:focus-visible {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}
[aria-pressed='true'], .launcher.stormy {
  border-color: var(--bad);
  background: var(--bad);
  color: var(--ground);
  outline-color: var(--text);
}
[aria-pressed='true']::before {
  content: '✓ ' / '';
}

.launcher, .drawer {
  position: fixed;
  z-index: 2147483000;
  box-shadow: 0 2px 16px #0004;
}
.launcher {
  bottom: 12px;
  border-radius: 14px;
  font-weight: 600;
}
.bottom-right {
  right: 12px;
}
.bottom-left {
  left: 12px;
}
.drawer {
  inset: auto 0 0;
  height: min(420px, 70vh);
}
.panel {
  container-type: inline-size;
  display: flex;
  flex-direction: column;
  height: 100%;
  max-height: var(--seawall-devtools-max-height, 420px);
  border: 1px solid var(--line);
  background: var(--ground);
}
.bar, .switches, .tools {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 6px;
}
.bar, .tools {
  column-gap: 16px;
  padding: 6px 12px;
  border-bottom: 1px solid var(--line);
}
.bar {
  background: var(--raised);
}
[role='tablist'] {
  flex: 1 0 auto;
}
[role='tab'] {
  border: 0;
  border-radius: 0;
  background: none;
}
[aria-selected='true'] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--accent);
  font-weight: 600;
}
[role='tabpanel'] {
  flex: 1;
  overflow: auto;
  overscroll-behavior: contain;
}
.empty {
  margin: 0;
  padding: 24px 12px;
  color: var(--quiet);
}

.calls {
  margin: 0;
  padding: 0;
  list-style: none;
}
.calls > li, tr {
  border-bottom: 1px solid var(--line);
}
summary {
  display: grid;
  grid-template-columns: 84px minmax(0, 3fr) minmax(0, 5fr) minmax(0, 3fr) 56px;
  align-items: center;
  gap: 2px 12px;
  min-height: 32px;
  padding: 4px 12px;
  list-style: none;
}
summary:hover, [open] > summary {
  background: var(--raised);
}
.notes {
  grid-column: 2 / -1;
  display: flex;
  flex-wrap: wrap;
  gap: 2px 8px;
}
.simulated {
  border-style: dashed;
  color: var(--accent);
}
@container (width < 720px) {
  summary {
    grid-template-columns: 84px minmax(0, 1fr) 56px;
    grid-auto-flow: dense;
  }
  .why, .waterfall, .notes {
    grid-column: 1 / -1;
  }
}
.why, .took, .notes, .notice, th {
  color: var(--quiet);
}
.took {
  text-align: right;
  font-variant-numeric: tabular-nums;
}
.good {
  color: var(--good);
}
.bad {
  color: var(--bad);
}
.pending, .waiting {
  color: var(--pending);
}
.badge {
  white-space: nowrap;
  justify-self: start;
  padding: 0 6px;
  border: 1px solid;
  border-radius: 9px;
  font-size: 12px;
  font-weight: 600;
}
.waterfall {
  position: relative;
  height: 12px;
  margin-right: 4px;
}
.waterfall > span {
  position: absolute;
  height: 100%;
  min-width: 4px;
  border-radius: 2px;
  background: currentColor;
  forced-color-adjust: none;
}
.waterfall > .waiting {
  top: 5px;
  height: 2px;
}
.more {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 32px;
  padding: 8px 12px;
}
.steps, .more p {
  margin: 0;
}
.steps {
  padding-left: 24px;
}
pre {
  margin: 0 0 8px;
  white-space: pre-wrap;
}
.notice {
  margin-left: 8px;
}
p.why {
  margin: 8px 12px 0;
}
table {
  width: 100%;
  border-collapse: collapse;
  font: inherit;
}
th, td {
  padding: 6px 12px;
  text-align: left;
}
`
