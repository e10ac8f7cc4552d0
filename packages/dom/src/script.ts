// Sites put these texts' hashes in their Content-Security-Policy, so a change to either is a breaking change.
// They are literals, and not a function's `toString()`, which every bundler would rewrite in its own way.
// They do what mode.ts and theme-color.ts do, for a page that has not loaded those modules.
import { checkOptions, type ModeScriptOptions } from "./options";

const PLAIN =
  '(()=>{let k="hueproof-mode",h=document.documentElement,' +
  's=(m,f)=>{let x=m=="light"||m=="dark";if(x||f||m=="system"){' +
  'for(let c of["light","dark"])h.classList.toggle(c,c==m);' +
  "if(/^(light|dark)$/.test(h.dataset.theme))x?h.dataset.theme=m:delete h.dataset.theme}}," +
  "r=f=>{try{s(localStorage.getItem(k),f)}catch{}};r();" +
  'addEventListener("storage",e=>{(e.key==k||e.key==null)&&e.storageArea==localStorage&&r(1)});' +
  'addEventListener("pageshow",e=>{e.persisted&&r()})})()';

/** A function of the options `n`. It keeps them in `o`, the `PageState` that it shares with the modules. */
const WITH_OPTIONS =
  'n=>{let o=self[Symbol.for("hueproof.mode")]??={},w=o.forced;Object.assign(o,{forced:void 0},n);' +
  // A second script on the page, or a router that runs this one again, adds no second set of listeners.
  "if(o.show)return o.show(w);" +
  'let d=document,h=d.documentElement,l=h.classList,a=h.dataset,q=matchMedia("(prefers-color-scheme: dark)"),' +
  'x=m=>m=="light"||m=="dark",v=m=>x(m)||m=="system",k=()=>o.key||"hueproof-mode",' +
  // t: the theme color. Its tag is added only once the head is parsed, as the page may have its own.
  "t=()=>{if(o.themeColor&&d.body){let s=getComputedStyle(h)," +
  'c=(s.getPropertyValue("--hp-theme-color")||s.getPropertyValue("--color-surface")).trim(),' +
  "e=[...d.querySelectorAll('meta[name=theme-color]')];" +
  'if(c){e[0]||d.head.append(e[0]=Object.assign(d.createElement("meta"),{name:"theme-color"}));' +
  "for(let m of e)m.content=c}}},u=()=>requestAnimationFrame(t)," +
  // r: reads the choice, renews its cookie, and shows it. With no choice the page stays as it is, unless `f`.
  "r=o.show=f=>{let m=o.unsaved,b=l+a.theme;try{m||=localStorage.getItem(k())}catch{}" +
  'if(o.cookie)try{v(m)?d.cookie=k()+"="+m+";path=/;max-age=31536000;samesite=lax"+(location.protocol=="https:"?";secure":""):' +
  'm=("; "+d.cookie).split("; "+k()+"=")[1]?.split(";")[0]}catch{}' +
  'm=o.forced||(x(m)||!o.system?m:q.matches?"dark":"light");' +
  'if(f||v(m)){for(let c of["light","dark"])l.toggle(c,c==m);' +
  "if(x(a.theme)&&a.theme!=m)x(m)?a.theme=m:delete a.theme}" +
  // A switch runs no transitions.
  "if(b!=l+a.theme&&d.body&&d.adoptedStyleSheets){let s=new CSSStyleSheet,p=[...d.adoptedStyleSheets];" +
  's.replaceSync("*,::before,::after{transition:none!important}");' +
  "d.adoptedStyleSheets=[...p,s];h.offsetWidth;d.adoptedStyleSheets=p}t()};r();u();" +
  'addEventListener("storage",e=>{(e.key==k()||e.key==null)&&e.storageArea==localStorage&&(o.unsaved=void 0,r(1))});' +
  'addEventListener("pageshow",e=>{e.persisted&&r()});q.addEventListener("change",()=>r());' +
  // A framework may overwrite the class, and a stylesheet that comes or goes may change the surface.
  'new MutationObserver(()=>o.forced||o.system&&!l.contains("light")&&!l.contains("dark")?r():t())' +
  '.observe(h,{attributeFilter:["class","data-theme"]});' +
  "new MutationObserver(u).observe(d.head,{childList:!0,subtree:!0});" +
  'd.addEventListener("load",u,!0);for(let e of["DOMContentLoaded","hueproof:restyle"])d.addEventListener(e,t)}';

/**
 * The source of an inline script for `<head>`, which sets the mode before first paint. Equal options give equal text.
 * @throws {HueproofError} if an option is unknown or has a bad value.
 */
export function modeScript(options: ModeScriptOptions = {}): string {
  const json = JSON.stringify(checkOptions(options));
  return json === "{}" ? PLAIN : `(${WITH_OPTIONS})(${json})`;
}
