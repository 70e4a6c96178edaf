import { FAULT_COLOUR, PERTURBED_COLOUR } from "../../../inspect/src/labels.js";

const FAMILY = `-apple-system, "Segoe UI", Roboto, Helvetica, Arial, sans-serif`;
/** The viewer measures text in these, to size the boxes. */
export const NAME_FONT = `600 14px/18px ${FAMILY}`;
export const DETAIL_FONT = `12px/16px ${FAMILY}`;

const FRAME = `
  :root { --ink: #1c2530; --soft: #55616e; --rule: #d8dee4; --frame: #eef2f6; --link: #0b5cad; --needed: #1262c4; --needing: #1d7a46; --fault: ${FAULT_COLOUR}; }
  * { box-sizing: border-box; }
  [hidden] { display: none !important; }
  body { margin: 0; height: 100vh; display: flex; overflow: hidden; font: 14px/1.4 ${FAMILY}; color: var(--ink); background: #fff; }
  a { color: inherit; text-decoration: none; }
  button { font: inherit; color: inherit; cursor: pointer; }
  :focus-visible { outline: 2px solid var(--link); outline-offset: 1px; z-index: 1; }
  main { flex: 1; min-width: 0; display: flex; flex-direction: column; }
  nav { display: flex; flex-wrap: wrap; gap: 6px 12px; padding: 8px 12px; border-bottom: 1px solid var(--rule); }
  nav button { height: 30px; min-width: 32px; padding: 0 10px; border: 1px solid #b9c2cb; border-radius: 6px; background: #fff; }
  nav button:hover { background: #f0f3f6; }
  nav button[aria-pressed=true] { background: #e3eefb; border-color: var(--link); color: var(--link); z-index: 1; }
  nav button:disabled { color: #9aa4ae; background: #fff; cursor: default; }
  .joined { display: flex; }
  .joined button:not(:first-child) { margin-left: -1px; border-top-left-radius: 0; border-bottom-left-radius: 0; }
  .joined button:not(:last-child) { border-top-right-radius: 0; border-bottom-right-radius: 0; }
  #zooming { margin-left: auto; }
  #zoom { width: 58px; }
  #note { margin: 0; padding: 5px 14px; font-size: 13px; color: var(--soft); border-bottom: 1px solid var(--rule); }
  #note:empty { display: none; }
  footer { display: flex; flex-wrap: wrap; gap: 0 16px; padding: 6px 14px; border-top: 1px solid var(--rule); font-size: 12px; color: var(--soft); }
  footer span { display: flex; align-items: center; gap: 5px; }
  footer .line { marker-end: none; }
`;

const PANEL = `
  aside { width: 310px; max-width: 40vw; flex: none; display: flex; flex-direction: column; border-right: 1px solid var(--rule); overflow-wrap: anywhere; }
  h1 { margin: 12px 14px 8px; font-size: 17px; }
  input { margin: 0 14px 4px; padding: 6px 9px; border: 1px solid #b9c2cb; border-radius: 6px; font: inherit; }
  #panel { overflow-y: auto; padding: 0 14px 16px; }
  h2 { margin: 12px 0 2px; font-size: 16px; }
  h3 { margin: 16px 0 3px; font-size: 13px; color: var(--soft); }
  #panel p { margin: 3px 0; white-space: pre-wrap; }
  #panel a { color: var(--link); }
  #panel a:hover { text-decoration: underline; }
  #panel .mark { margin-right: 6px; }
  ul, ol { margin: 0; padding: 0; list-style: none; }
  li { padding: 2px 0 2px 16px; text-indent: -16px; }
  ol li + li::before { content: "↳ "; color: var(--soft); }
  small { font-size: 12px; color: var(--soft); }
  li small.below { display: block; text-indent: 0; }
  #panel .problem { margin-top: 8px; padding: 5px 8px; border-left: 3px solid var(--fault); background: #fdf0f0; }
`;

// Each lifetime has a colour, a mark and an outline of its own.
const LIFETIMES = `
  .singleton { --tone: #46617e; --fill: #fff; }
  .scoped { --tone: #7a3fb8; --fill: #f7f1fd; }
  .prototype { --tone: #b4560a; --fill: #fff6ec; }
  .value { --tone: #6c7783; --fill: #fff; }
  .module { --tone: #46617e; --fill: #e9eef4; }
  .mark { display: inline-block; flex: none; width: 10px; height: 10px; background: var(--tone); print-color-adjust: exact; }
  .mark.scoped { clip-path: polygon(50% 0, 100% 50%, 50% 100%, 0 50%); scale: 1.25; }
  .mark.prototype { clip-path: polygon(50% 0, 100% 100%, 0 100%); scale: 1.1; }
  .mark.value { border: 2px solid var(--tone); border-radius: 50%; background: none; }
  .mark.module { clip-path: polygon(0 5%, 45% 5%, 55% 25%, 100% 25%, 100% 100%, 0 100%); scale: 1.2 1; }
  .box.scoped { border: 3px double var(--tone); }
  .box.prototype { box-shadow: 3px 3px 0 -1px #fff, 3px 3px 0 0 var(--tone); }
  .box.value { border-radius: 22px; border-color: #aab3bd; }
`;

const PICTURE = `
  #graph { flex: 1; min-height: 0; display: flex; overflow: auto; background: #fafbfc; cursor: grab; user-select: none; outline-offset: -2px; }
  #paper { flex: none; margin: auto; overflow: clip; }
  .tiled #paper { margin-top: 0; }
  #picture { position: relative; transform-origin: 0 0; }
  #picture > * { position: absolute; }
  #picture svg { overflow: visible; pointer-events: none; }
  .frame { border: 1px solid #c5ced8; border-radius: 8px; background: var(--frame); }
  .title { display: flex; align-items: center; gap: 3px; padding: 0 6px; white-space: nowrap; }
  .title a { display: flex; min-width: 0; gap: 6px; align-items: center; padding: 0 3px; border-radius: 4px; background: var(--frame); }
  .title a:hover .name { text-decoration: underline; }
  .title .row { flex: none; max-width: 100%; }
  .box { display: flex; align-items: center; border: 1px solid var(--tone); border-radius: 5px; background: var(--fill); white-space: nowrap; }
  .box > a { flex: 1; min-width: 0; height: 100%; padding: 0 9px; display: flex; flex-direction: column; justify-content: center; }
  .box .fold { margin: 0 -3px 0 6px; }
  .row { display: flex; align-items: center; min-width: 0; }
  .row .mark { margin-right: 6px; }
  .name, .prefix, .detail { overflow: hidden; text-overflow: ellipsis; }
  .name { font: ${NAME_FONT}; }
  .prefix { font: ${NAME_FONT}; font-weight: 400; color: var(--soft); flex-shrink: 10000; }
  .detail, .tag { font: ${DETAIL_FONT}; color: var(--soft); }
  .tag { margin-left: auto; padding-left: 8px; color: var(--tone); }
  .fold { flex: none; width: 22px; height: 22px; padding: 0; line-height: 1; border: 1px solid #9fabb8; border-radius: 4px; background: #fff; }
  .fold:hover { border-color: var(--link); color: var(--link); }
  .box.off, .frame.off { border-style: dashed; background: repeating-linear-gradient(135deg, #fff 0 6px, #eef0f2 6px 12px); }
  .box.perturbed { background: ${PERTURBED_COLOUR}; }
  .box.fault { --tone: var(--fault); border-color: var(--fault); border-width: 2px; }
  .box.selected { outline: 3px solid var(--ink); outline-offset: -2px; }
  .box.needed { outline: 2px solid var(--needed); }
  .box.needing { outline: 2px dashed var(--needing); }
  .line { fill: none; stroke: #8793a0; stroke-width: 1.3; marker-end: url(#arrow-plain); }
  .line.lazy { stroke-dasharray: 6 4; }
  .line.current { stroke-dasharray: 0.1 4.5; stroke-linecap: round; stroke-width: 2.2; }
  .line.branch { stroke-dasharray: 11 3 2 3; }
  .line.when { stroke-dasharray: 2 2; }
  .line.holds { stroke: #d3dae2; stroke-width: 4; marker-end: none; }
  .line.needed:not(.holds) { stroke: var(--needed); marker-end: url(#arrow-needed); }
  .line.needing:not(.holds) { stroke: var(--needing); marker-end: url(#arrow-needing); }
  #picture .line.fault { stroke: var(--fault); stroke-width: 2.2; marker-end: url(#arrow-fault); }
  .lit .line:not(.needed, .needing) { opacity: 0.2; }
  marker { fill: #8793a0; }
  marker.needed { fill: var(--needed); }
  marker.needing { fill: var(--needing); }
  marker.fault { fill: var(--fault); }
`;

export const STYLE = FRAME + PANEL + LIFETIMES + PICTURE;
